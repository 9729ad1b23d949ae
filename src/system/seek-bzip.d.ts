declare module 'seek-bzip' {
  const bunzip: {
    decode: (packed: Buffer, output: { writeByte(byte: number): void }, severalStreams: boolean) => void;
  };
  export default bunzip;
}
