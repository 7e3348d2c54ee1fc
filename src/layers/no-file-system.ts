// `#files` for a runtime with no file system. It imports nothing, so it brings nothing into a bundle.

function refuse(): never {
  throw new TypeError('config-by-example: files can be read only where there is a file system.');
}

export {refuse as readEnvLayer, refuse as readFileLayer};

export function readValueFile(): {message: string; kind: string} {
  return {message: 'There is no file system here.', kind: 'unreadable'};
}
