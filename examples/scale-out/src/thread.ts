import { ApplicationContext } from '@espalier/core';
import { AppConfig } from './app-config.js';

export default () => ApplicationContext.start([AppConfig], { strict: true, profiles: ['threads'] });
