import { defineJourneys } from './journeys.ts';
import { test } from './test.ts';

test.use({ engine: 'webkit' });
test.describe('webkit', () => defineJourneys('webkit'));
