import { unknownWord } from '../../base/text/nearest.js';
import { text } from '../../base/yaml/scalars.js';
import { list, refine, refuse, type Shape } from '../../base/yaml/shape.js';

/** Those of capabilities(7), in the order of their numbers. */
const names = `chown dac_override dac_read_search fowner fsetid kill setgid setuid setpcap linux_immutable
  net_bind_service net_broadcast net_admin net_raw ipc_lock ipc_owner sys_module sys_rawio sys_chroot sys_ptrace
  sys_pacct sys_admin sys_boot sys_nice sys_resource sys_time sys_tty_config mknod lease audit_write audit_control
  setfcap mac_override mac_admin syslog wake_alarm block_suspend audit_read perfmon bpf checkpoint_restore`
  .split(/\s+/)
  .map((name) => `cap_${name}`);

/** The names, and the sets that they join. Those of a last clause may be left out. */
const clause = /([^+=-]+?)\s*((?:[+=-][eip]+)+(?=[\s,;]|$)|$)[\s,;]*/gy;

/** A file's capabilities in the form that setcap takes. It would refuse a mistake only after the long build. */
export const capabilitiesShape: Shape<string> = refine(list(text), (items, at, problems) => {
  const typed = items.join(',').toLowerCase();
  const clauses = [...typed.matchAll(clause)];
  if (!typed || clauses.map(([whole]) => whole).join('') !== typed) {
    return refuse(problems, at, 'expected capabilities, such as cap_net_raw+ep. The letters after "+" are e, i and p.');
  }
  const read = clauses.map(([, listed = '', sets]) => ({
    listed: (listed.match(/[^\s,;]+/g) ?? []).map((name) => name.replace(/^(cap_)?/, 'cap_')),
    sets: sets === '' ? '+ep' : sets,
  }));
  const unknown = read
    .flatMap(({ listed }) => (listed.length > 0 ? listed : ['']))
    .find((name) => !names.includes(name));
  if (unknown !== undefined) return refuse(problems, at, unknownWord('capability', unknown, names));
  return read.map(({ listed, sets }) => `${listed.join(',')}${sets}`).join(' ');
});
