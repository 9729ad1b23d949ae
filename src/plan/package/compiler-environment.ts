import type { Compiler } from '../../load/catalogue/cpu-table.js';
import type { Target } from '../../load/manifest/target.js';

const binaryTools = ['ar', 'as', 'ld', 'nm', 'objcopy', 'objdump', 'ranlib', 'readelf', 'strip'];

/** The variables that make a build system use the cross toolchain. Its programs are on the PATH. */
export function compilerEnvironment(target: Target, compiler: Compiler): Record<string, string> {
  const prefix = `${target.triple}-`;
  const cflags = target.cflags.join(' ');
  return {
    CROSS_COMPILE: prefix,
    CC: prefix + compiler,
    CXX: prefix + (compiler === 'gcc' ? 'g++' : 'clang++'),
    ...(target.languages.includes('fortran') && { FC: `${prefix}gfortran` }),
    ...Object.fromEntries(binaryTools.map((tool) => [tool.toUpperCase(), prefix + tool])),
    CFLAGS: cflags,
    CXXFLAGS: cflags,
    // Only musl handles files over 2 GiB on a 32-bit CPU without being asked.
    CPPFLAGS: target.elf.bits === 32 && target.libc !== 'musl' ? '-D_FILE_OFFSET_BITS=64' : '',
    LDFLAGS: '',
  };
}
