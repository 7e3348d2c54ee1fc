// The script of the sandboxed frame. It only starts each worker, and passes its messages on.
let worker: Worker | undefined;
let workerUrl: string | undefined;

window.onmessage = ({source, data: {code, id, job}}: MessageEvent) => {
  if (source !== parent) return;
  if (code) workerUrl = URL.createObjectURL(new Blob([code], {type: 'text/javascript'}));
  worker?.terminate();
  if (!job) return;
  worker = new Worker(workerUrl as string);
  worker.onmessage = ({data}) => parent.postMessage({...data, id}, '*');
  // What a timer of the visitor's throws is of no concern to the page.
  worker.onerror = event => event.preventDefault();
  worker.postMessage(job);
};

export {};
