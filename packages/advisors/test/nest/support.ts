import type { AddressInfo } from 'node:net';
import { ApplicationContext, type ApplicationContextOptions, type Class } from '@espalier/core';
import { bridgeNest } from '@espalier/core/nest';
import type * as Common from '@nestjs/common' with { 'resolution-mode': 'import' };
import type * as Core from '@nestjs/core' with { 'resolution-mode': 'import' };
import type * as Events from '@nestjs/event-emitter' with { 'resolution-mode': 'import' };
