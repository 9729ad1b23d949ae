export * from '../units.js';
