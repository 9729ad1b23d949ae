// As much of a VNC viewer as a test needs, by RFC 6143.
import { once } from 'node:events';
import { connect } from 'node:net';

export async function viewer(port: number) {
  const socket = connect(port, '127.0.0.1');
  const chunks = socket[Symbol.asyncIterator]();
  let unread = Buffer.alloc(0);
  const read = async (length) => {
    while (unread.length < length) {
      const { value, done } = await chunks.next();
      if (done) throw new Error('the VNC server hung up');
      unread = Buffer.concat([unread, value]);
    }
    const bytes = unread.subarray(0, length);
    unread = unread.subarray(length);
    return bytes;
  };
  const short = (number) => [number >> 8, number & 255];
  const send = (...bytes) => socket.write(Buffer.from(bytes.flat()));

  await once(socket, 'connect');
  await read(12);
  socket.write('RFB 003.003\n');
  expect((await read(4)).readUInt32BE()).toBe(1);
  send(1);
  const start = await read(24);
  await read(start.readUInt32BE(20));
  let [width, height] = [start.readUInt16BE(0), start.readUInt16BE(2)];
  // Four bytes for a pixel, red first. Rectangles are raw, or say that the screen has a new size.
  send(0, 0, 0, 0, 32, 24, 0, 1, short(255), short(255), short(255), 0, 8, 16, 0, 0, 0);
  send(2, 0, short(2), [0, 0, 0, 0], [255, 255, 255, 0x21]);
  let pixels = Buffer.alloc(width * height * 4);

  async function screenshot() {
    send(3, 0, short(0), short(0), short(width), short(height));
    const update = await read(4);
    expect(update[0]).toBe(0);
    for (let left = update.readUInt16BE(2); left > 0; left--) {
      const head = await read(12);
      const [x, y, across, down] = [0, 2, 4, 6].map((at) => head.readUInt16BE(at));
      if (head.readInt32BE(8) !== 0) [width, height, pixels] = [across, down, Buffer.alloc(across * down * 4)];
      else for (let row = y; row < y + down; row++) (await read(across * 4)).copy(pixels, (row * width + x) * 4);
    }
    return { width, height, pixels: Buffer.from(pixels) };
  }
  const press = (keysym) => [1, 0].forEach((down) => send(4, down, 0, 0, 0, 0, short(keysym)));
  const point = (x, y, buttons) => send(5, buttons, short(x), short(y));
  return { screenshot, press, point, close: () => socket.destroy() };
}
