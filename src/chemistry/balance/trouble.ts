// All that an equation needs only when something is amiss with it. It loads on first use, with the rules of prediction.

export { withReactionDoubt } from "../predict/judge/doubt.js";
export { withPrediction } from "../predict/predict.js";
export { doubtOnRatio } from "./by-products.js";
export { infeasible } from "./infeasible.js";
