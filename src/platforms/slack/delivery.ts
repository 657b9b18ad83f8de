// The ways to a person on Slack: each route in turn, and on each the reply in ever plainer forms.
import { deliver, type Way } from "../../chat/conversation/delivery.js";
import { causeOf } from "../../chat/log.js";
import { textFileOf, withoutFiles } from "../../chat/render/layout.js";
import { type Attachment, isAttached, notice, type Reply } from "../../chat/reply.js";
import { isLong, type Payload, renderBare, renderMessages, renderSummary } from "./render.js";
import { type Origin, type Route, routesFrom } from "./routes.js";

/** With `inPlace`, the reply is planned as a lasting message where the request was made. */
export function waysTo(origin: Origin, reply: Reply, inPlace = !reply.private): Way[] {
  const { files = [] } = reply;
  const routes = routesFrom(origin, inPlace);
  const captionOn = (route: Route): Origin["caption"] => (route.isPublic ? origin.caption : undefined);
  let refusal = "";

  function withFiles(route: Route, uploads: () => readonly Attachment[], text: () => Payload[]): Way[] {
    async function send(): Promise<void> {
      await route.share?.(uploads()).catch((error: unknown) => {
        refusal = ` (${causeOf(error).replaceAll("_", " ")})`;
        throw error;
      });
      const payloads = text();
      if (payloads.length > 0) await route.post(payloads);
      if (route.isDetour) await tell(origin, "I sent you the file in a direct message.");
    }
    return route.share ? [{ name: `${route.name} with a file`, isPublic: route.isPublic, send }] : [];
  }

  function asText(route: Route): Way[] {
    const { name, isPublic, post } = route;
    const text = (): Reply => withoutFiles(reply, `Slack would not take a file${refusal}`);
    return [
      { name, isPublic, send: () => post(renderMessages(text(), captionOn(route))) },
      { name: `${name} as bare text`, isPublic, send: () => post(renderBare(text())) },
    ];
  }

  const asFile = (route: Route): Way[] =>
    withFiles(
      route,
      () => [...files, textFileOf(reply)],
      () => renderSummary(reply, captionOn(route)),
    );
  if (files.length === 0 && !reply.uncut)
    return routes.flatMap((route) => (isLong(reply) ? [...asFile(route), ...asText(route)] : asText(route)));

  // The text is not all of this reply, so a file anywhere is better than the text in place.
  const speaks = !reply.blocks.every(isAttached);
  const asAttachments = (route: Route): Way[] =>
    withFiles(
      route,
      () => files,
      () => (speaks ? renderMessages(reply, captionOn(route)) : []),
    );
  return [...routes.flatMap(isLong(reply) ? asFile : asAttachments), ...routes.flatMap(asText)];
}

/** A private word where the request was made. */
export async function tell(origin: Origin, text: string): Promise<void> {
  const payloads = renderMessages(notice(text));
  const routes = routesFrom(origin, false).filter(({ isDetour }) => !isDetour);
  await deliver(
    routes.map(({ name, isPublic, post }) => ({ name, isPublic, send: () => post(payloads) })),
    origin.log,
  );
}
