import { during, OneProcess } from './rig/deployments.js';
import { tellTheStory } from './rig/story.js';

tellTheStory(during(() => new OneProcess({ rateLimit: true })));
