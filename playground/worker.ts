// One worker does one job, so that nothing which the visitor's code leaves behind reaches the next.
import {analyse, type Job} from './analysis';

// The visitor's code may replace it.
const post = self.postMessage.bind(self) as (message: unknown) => void;

self.onmessage = ({data}: MessageEvent<Job>) =>
  post({analysis: analyse(data, side => post({side}))});
