import { Writable } from 'node:stream';
import { isDeepStrictEqual } from 'node:util';
import { BoardShell } from '../../../../src/run/emulator/board-shell.js';
import { Console } from '../../../../src/run/emulator/console.js';
import { planStart } from '../../../../src/run/emulator/root-login.js';
import { planProject } from '../../../../src/plan/plan.js';
import { projectOf } from '../../../support/projects.js';

describe('a start through a shell', () => {
  test.each([
    ['cpio', '', 'rdinit=/bin/sh', '/init'],
    ['squashfs', '', 'init=/bin/sh', '/sbin/init'],
    ['squashfs', 'kernel: { command-line: init=/early }', 'init=/bin/sh', '/early'],
  ])('from %s with %j tells the kernel %s, and then runs %s', (format, keys, word, init) => {
    const project = projectOf(`board: vexpress-a9\npackages: [busybox]\n${keys}`);
    const start = planStart(project, true, format);
    const words = JSON.stringify(start.emulation.stage.inputs['env.sh']).split(/[\s']/);
    expect(words.findLast((each) => /^(rd)?init=/.test(each))).toBe(word);
    expect(start.init).toBe(init);
    expect(planProject(start.project)).toEqual(planProject(project));
  });

  test.each([
    ['orangepi-pc', ['u-boot-script']],
    ['qemu-aarch64', ['u-boot-script']],
    ['pc', ['systemd-boot']],
  ])('changes no stage of %s but %s, which the root image does not hold', (board, expected) => {
    const project = projectOf(`board: ${board}\npackages: [busybox]`);
    const [usual, changed] = [project, planStart(project, true).project].map((each) => planProject(each).stages);
    const names = changed.filter((stage, index) => !isDeepStrictEqual(stage, usual[index])).map(({ name }) => name);
    expect(names).toEqual(expected);
    expect(project.contents.image.filter(({ name }) => names.includes(name))).toEqual([]);
  });
});

describe('logging in', () => {
  /** Gives the fault and the typed lines. The board prints `first`, and then one answer to each line. */
  async function logIn(entry, first: string[], answers: string[]) {
    const typed = [];
    const print = (text) => console.receive(Buffer.from(text));
    const write = (line, _, done) => {
      typed.push(line.toString().trim());
      setImmediate(() => print(answers.shift() ?? ''));
      done();
    };
    const console = new Console(new Writable({ write }));
    const fault = new BoardShell(console).logIn(5, entry);
    for (const text of first) await new Promise((resolve) => setImmediate(() => resolve(print(text))));
    return { fault: await fault, typed };
  }

  test("covers root's password in the first shell, and uncovers it after the login", async () => {
    const { fault, typed } = await logIn(
      { init: '/sbin/init' },
      ['\n## ', 'Loading\n~ # '],
      ['gw login: ', '# ', '# '],
    );
    expect(fault).toBeUndefined();
    expect(typed).toEqual([expect.stringMatching(/^mount .*; exec '?\/sbin\/init'?$/), 'root', 'umount /etc/shadow']);
  });

  test('says so when a bootloader has dropped the word for that shell', async () => {
    const { fault } = await logIn({ init: '/sbin/init' }, ['gw login: '], ['Password: ']);
    expect(fault).toMatch(/does not pass on the kernel's "command-line". Put the password in EMBTK_ROOT_PASSWORD/);
  });

  test.each([
    '/sbin/console-login: line 6: getty: not found\n',
    "can't run '/sbin/console-login': No such file\n",
    'sh: login: not found\n',
    'Last login: never\n',
  ])('does not take %j for the prompt', async (error) => {
    const { fault, typed } = await logIn({}, [error, 'Kernel panic - not syncing: no init\n'], []);
    expect({ fault, typed }).toEqual({ fault: expect.stringContaining('offered no login'), typed: [] });
  });

  test.each(['\ngw login: [  2.5] eth0: link up\n', '\n(none) login: ', '\nlogin: '])(
    'takes %j for the prompt',
    async (prompt) => expect(await logIn({}, [prompt], ['# '])).toEqual({ typed: ['root'] }),
  );

  test('takes a new prompt for a refusal', async () => {
    const { fault } = await logIn({ password: 'x' }, ['gw login: '], ['Password: ', '\nlogin: bad salt\n\ngw login: ']);
    expect(fault).toContain("root's login was refused");
  });

  test('types a password that it is given', async () => {
    expect(await logIn({ password: 'sesame' }, ['gw login: '], ['Password: ', '# '])).toEqual({
      typed: ['root', 'sesame'],
    });
  });
});
