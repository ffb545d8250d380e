import Sequencer from "@jest/test-sequencer";

/** Without timings of an earlier run, Jest takes the largest files first. Those that start processes take longest. */
const SLOW = /[\\/]test[\\/](app|docs|mine|cli)[\\/](?:[^\\/]+)$/;
const ORDER = ["app", "docs", "mine", "cli", undefined];

export default class extends Sequencer {
  sort(tests) {
    const rank = ({ path }) => ORDER.indexOf(SLOW.exec(path)?.[1]);
    return super.sort(tests).sort((a, b) => rank(a) - rank(b));
  }
}
