export * from './writing/index.js';
