import type { EngineFacts, MachineFacts } from './doctor.js';
import { engineDiskFull, isDiskFull } from '../../run/engine/faults.js';
import { adviceFor, diskAdvice, emulationAdvice, engineAdvice, memoryAdvice } from '../../run/engine/remedies.js';
import { formatBytes } from '../../base/text/units.js';
import { quoteAll } from '../../formats/shell-words.js';

export interface Finding {
  topic: string;
  verdict: 'ok' | 'warning' | 'failed';
  text: string;
  remedy?: string;
}

const gibibyte = 2 ** 30;

/** Below the first amount the quick start does not fit. Below the second, a GCC toolchain may not. */
const engineDisk = { least: 4 * gibibyte, ample: 15 * gibibyte };
const cacheDisk = { least: 1 * gibibyte, ample: 5 * gibibyte };

function judge(topic: string, text: string, has: number, needs: typeof cacheDisk, remedy: string): Finding {
  if (has >= needs.ample) return { topic, verdict: 'ok', text };
  const verdict = has >= needs.least ? 'warning' : 'failed';
  return { topic, verdict, text: `${text}; ${formatBytes(needs.ample)} is advised`, remedy };
}

function judgeFailedTrial(printed: string, arch: string, platform: string): Finding {
  const advice = adviceFor(printed);
  const reason = printed.replace(/\n.*embtk-docker doctor.*$/, '').replace(`\n${advice}`, '');
  const failed = { topic: 'amd64', verdict: 'failed' } as const;
  if (advice) return { ...failed, text: `the engine cannot start a container: ${reason}`, remedy: advice };
  if (isDiskFull(printed) || printed === engineDiskFull().message) {
    return { topic: 'engine disk', verdict: 'failed', text: 'it is full', remedy: diskAdvice(platform) };
  }
  const remedy = arch === 'amd64' ? engineAdvice : emulationAdvice(platform);
  return { ...failed, text: `the ${arch} engine cannot run a linux/amd64 build step: ${reason}`, remedy };
}

function judgeTrial({ arch, trial }: EngineFacts, platform: string): Finding[] {
  const topic = 'amd64';
  if ('notDownloaded' in trial) {
    return [
      { topic: 'downloads', verdict: 'failed', text: trial.notDownloaded },
      { topic, verdict: 'warning', text: "not checked, and neither is the engine's disk: both need that download" },
    ];
  }
  if ('failed' in trial) return [judgeFailedTrial(trial.failed, arch, platform)];
  const emulated = `emulated on ${arch}, so builds are slower; a remote x86-64 engine or --cache-from avoids that`;
  return [
    arch === 'amd64' ? { topic, verdict: 'ok', text: 'runs natively' } : { topic, verdict: 'warning', text: emulated },
    judge('engine disk', `${formatBytes(trial.freeBytes)} free`, trial.freeBytes, engineDisk, diskAdvice(platform)),
  ];
}

function judgeEngine(engine: MachineFacts['engine'], platform: string): Finding[] {
  const topic = 'engine';
  if ('failed' in engine) return [{ topic, verdict: 'failed', text: engine.failed }];
  const { product, apiVersion, address, origin, os, cpus, memoryBytes } = engine;
  const text = `${product} at ${address} (${origin}), API ${apiVersion}`;
  if (os !== 'linux') {
    const remedy = 'Set DOCKER_HOST to an engine that runs on Linux, or switch this one to Linux containers.';
    return [{ topic, verdict: 'failed', text: `${text}, runs ${os} containers`, remedy }];
  }
  // A C++ compiler may take most of a gibibyte, and one runs on each CPU.
  const memory = { least: gibibyte, ample: Math.max(2, 0.75 * cpus) * gibibyte };
  return [
    { topic, verdict: 'ok', text },
    ...judgeTrial(engine, platform),
    judge('memory', `${formatBytes(memoryBytes)} for ${cpus} CPUs`, memoryBytes, memory, memoryAdvice(platform)),
  ];
}

function judgeCache({ folder, writable, freeBytes }: MachineFacts['cache']): Finding {
  const topic = 'cache';
  if (!writable) {
    return {
      topic,
      verdict: 'failed',
      text: `cannot write to ${folder}`,
      remedy: 'Set EMBTK_CACHE_DIR to a folder of yours.',
    };
  }
  const remedy = 'Run "embtk-docker prune", or set EMBTK_CACHE_DIR to a folder on a larger disk.';
  return judge(topic, `${formatBytes(freeBytes)} free for ${folder}`, freeBytes, cacheDisk, remedy);
}

function judgePrivacy(openFolders: string[]): Finding[] {
  if (openFolders.length === 0) return [];
  const text = "other users can read the cache, which holds your sources, and your images' password hashes and keys";
  const remedy = `Unless it is shared on purpose, run: ${quoteAll(['chmod', '700', ...openFolders])}`;
  return [{ topic: 'privacy', verdict: 'warning', text, remedy }];
}

export function diagnose({ platform, engine, cache, openFolders = [] }: MachineFacts): Finding[] {
  return [...judgeEngine(engine, platform), judgeCache(cache), ...judgePrivacy(openFolders)];
}
