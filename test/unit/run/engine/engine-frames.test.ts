import { Readable } from 'node:stream';
import fc from 'fast-check';
import { placeOf } from '../../../../src/run/engine/folder-mount.js';
import { readFrames } from '../../../../src/run/engine/frames.js';

test("each channel's bytes come out whole and in order, wherever the network cuts the stream", async () => {
  const frames = fc.array(fc.tuple(fc.constantFrom(1, 2), fc.uint8Array({ maxLength: 40 })));
  await fc.assert(
    fc.asyncProperty(frames, fc.integer({ min: 1, max: 30 }), async (sent, cut) => {
      const wire = sent.flatMap(([channel, bytes]) => [channel, 0, 0, 0, 0, 0, 0, bytes.length, ...bytes]);
      const chunks = [];
      while (wire.length > 0) chunks.push(Buffer.from(wire.splice(0, cut)));
      const received = [];
      for await (const frame of readFrames(Readable.from(chunks))) received.push(frame);
      const flat = (all) => all.flatMap(([channel, bytes]) => [...bytes].map((byte) => [channel, byte]));
      expect(flat(received)).toEqual(flat(sent));
    }),
  );
});

test("a user's folder keeps its path in the container, unless it would hide a part of the image", () => {
  const kept = ['/home/me/a b', '/Users/me', '/usr/home/me', '/tmp/x', '/opt/board', '/library', '/usr/src/app'];
  const moved = ['/', '/usr', '/usr/bin', '/etc/app', '/opt', '/opt/embtk/tools', '/lib', '/tmp', '/stage'];
  expect(kept.map(placeOf)).toEqual(kept);
  expect(new Set(moved.map(placeOf))).toEqual(new Set(['/work']));
});
