import { defineJourneys } from './journeys.ts';
import { test } from './test.ts';

test.use({ engine: 'firefox' });
test.describe('firefox', () => defineJourneys('firefox'));
