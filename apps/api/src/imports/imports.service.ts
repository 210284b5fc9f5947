import type { GtfsQuery, Player, SheetQuery, TimetableImportQuery } from '@highball/protocol';
import { Injectable } from '@nestjs/common';
import { KeptBytes } from '../http/kept-bytes.js';
import { Problem } from '../problem.js';
import { ScenariosService, type Lookup } from '../scenarios/scenarios.service.js';
import { SideThreads } from '../scenarios/side-threads.js';
import { Uploads, type Upload } from '../scenarios/uploads.js';
import { ApiSettings } from '../settings.js';
import type { Conversions } from './conversions.js';

/** Turns other files into scenarios, and scenarios into timetables. Each gives a reply's body, and saves nothing. */
@Injectable()
export class ImportsService {
  constructor(
    private readonly scenarios: ScenariosService,
    private readonly uploads: Uploads,
    private readonly threads: SideThreads,
    private readonly kept: KeptBytes,
    private readonly settings: ApiSettings,
  ) {}

  gtfs(upload: Upload, query: GtfsQuery, caller: Player): Promise<Uint8Array> {
    return this.uploads.receive(upload, caller.id, (bytes) =>
      this.convert(bytes.length, 'gtfs', { bytes, type: upload.type }, query),
    );
  }

  ts2(upload: Upload, caller: Player): Promise<Uint8Array> {
    return this.uploads.receive(upload, caller.id, (bytes) =>
      this.convert(bytes.length, 'ts2', { bytes, type: upload.type }),
    );
  }

  timetable(upload: Upload, { into, version, ...options }: TimetableImportQuery, caller: Player): Promise<Uint8Array> {
    return this.uploads.receive(upload, caller.id, async (bytes) => {
      const stored = into ? (await this.scenarios.source({ id: into, version, caller })).source : undefined;
      const size = bytes.length + (stored?.length ?? 0);
      return this.convert(
        size,
        'timetable',
        { bytes, type: upload.type },
        stored,
        this.settings.bundled.files,
        options,
      );
    });
  }

  async sheetOfStored(lookup: Lookup, { format, rows }: SheetQuery): Promise<{ name: string; sheet: Uint8Array }> {
    const { id, name } = await this.scenarios.find(lookup);
    const sheet = await this.kept.of('timetable', `${id} ${format} ${rows}`, async () => {
      const document = await this.scenarios.document(id);
      return this.convert(document.length, 'sheetOfStored', document, { format, rows });
    });
    return { name, sheet };
  }

  sheetOfSent(upload: Upload, query: SheetQuery, caller: Player): Promise<Uint8Array> {
    return this.uploads.receive(upload, caller.id, (source) =>
      this.convert(source.length, 'sheetOfSent', source, this.settings.bundled.files, query),
    );
  }

  private async convert<Name extends keyof Conversions>(
    bytes: number,
    name: Name,
    ...inputs: Parameters<Conversions[Name]>
  ): Promise<Uint8Array> {
    const converted = await this.threads.bySize(bytes, (thread) => thread.run('convert', name, inputs));
    if ('problems' in converted) throw Problem.invalid(converted.problems);
    return converted.body;
  }
}
