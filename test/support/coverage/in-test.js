// Loaded before each test file.
import { afterAll } from 'vitest';
import { writeCoverage } from './record.js';

afterAll(writeCoverage);
