/**
 * Tests for plugins. They work with any test runner.
 * @module core/testing
 */
export { assertFollows, type Law } from './assert-follows.js';
export { type ContractExample, type ContractTest, contractTests } from './contract-tests.js';
export { mutate } from './mutate.js';
