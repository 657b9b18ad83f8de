// The real worker, except that one made-up command kills its thread and another never returns.
import work from "../../dist/src/worker.js";

export default function fragile(job) {
  if (job.call.values.equation.includes("die")) process.exit(1);
  while (job.call.values.equation.includes("hang")) Math.random();
  return work(job);
}
