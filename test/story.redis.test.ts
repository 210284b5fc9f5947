import { during, ManyProcesses } from './rig/deployments.js';
import { tellTheStory } from './rig/story.js';
import { describeWith } from './rig/tools.js';

describeWith('redis-server', 'api and worker on Redis', () => tellTheStory(during(() => new ManyProcesses())));
