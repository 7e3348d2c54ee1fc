// Runs each job apart from the page. The frame has an origin of its own, so it can't reach the page or
// its storage. It inherits the page's policy, which allows no request. And the job runs in a worker of
// the frame's, which has no document to navigate, and can be stopped.
import type {Analysis, Job} from './analysis';
import type {Side} from './state';

/** The bundles of frame.ts and worker.ts, which build.mjs fills in. */
declare const FRAME_CODE: string;
declare const WORKER_CODE: string;

export const LONGEST_SECONDS = 4;

export type Outcome = {analysis: Analysis} | {stoppedOn: Side};

export class Sandbox {
  readonly #frame = document.createElement('iframe');
  readonly #isReady: Promise<void>;
  #id = 0;
  #timer: number | undefined;
  #hear: ((message: {side?: Side; analysis?: Analysis}) => void) | undefined;

  constructor() {
    const frame = this.#frame;
    frame.setAttribute('sandbox', 'allow-scripts');
    frame.hidden = true;
    // In two parts, since this code is itself inside such an element.
    frame.srcdoc = ['<script>', FRAME_CODE, '<', '/script>'].join('');
    this.#isReady = new Promise(resolve => {
      frame.onload = () => resolve(this.#post({code: WORKER_CODE}));
    });
    window.addEventListener('message', ({source, data}) => {
      if (source === frame.contentWindow && data.id === this.#id) this.#hear?.(data);
    });
    document.body.append(frame);
  }

  #post(message: object): void {
    this.#frame.contentWindow?.postMessage(message, '*');
  }

  /** The job that is under way then never gets an outcome. */
  stop(): void {
    this.#id++;
    clearTimeout(this.#timer);
    this.#post({});
  }

  async run(job: Job): Promise<Outcome> {
    this.stop();
    const id = this.#id;
    await this.#isReady;
    return new Promise(resolve => {
      if (id !== this.#id) return;
      let stoppedOn: Side = 'example';
      const end = (outcome: Outcome): void => {
        this.stop();
        resolve(outcome);
      };
      this.#timer = window.setTimeout(() => end({stoppedOn}), LONGEST_SECONDS * 1000);
      this.#hear = ({side, analysis}) => {
        if (analysis) end({analysis});
        else stoppedOn = side === 'config' ? 'config' : 'example';
      };
      this.#post({id, job});
    });
  }
}
