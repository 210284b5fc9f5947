import './author.css';
import { HighballError, type ScenarioSummary } from '@highball/client';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { AccountBadge } from '../account/account-badge.js';
import { asPlayer, client, player } from '../account/player.js';
import { Source } from '../catalogue/byline.js';
import { DownloadDialog } from '../catalogue/download-dialog.js';
import { go, MINE } from '../page/address.js';
import { HomeLink, useTitle } from '../page/frame.js';
import { Icon } from '../page/icon.js';
import { useLoaded } from '../page/loading.js';
import { attempt } from '../page/mishap.js';
import { BlankPage } from './blank-page.js';
import { linkToNewDraft } from './drafts.js';
import { Drawings } from './drawings.js';
import { useDrops } from './drops.js';
import { recognise, type ImportKind } from './files.js';
import { Findings } from './findings.js';
import { ImportDialog } from './import-dialog.js';
import type { Manuscript } from './manuscript.js';
import { PublishDialog } from './publish-dialog.js';
import starter from './starter.yaml?raw';
import { testPlay } from './test-play.js';
import { VersionsDialog } from './versions-dialog.js';

type Open = 'publish' | 'versions' | 'download' | { kind: ImportKind; file?: File };

/** The authors' page: the text and its problems on the left, and its drawings on the right. */
export function Workshop({ manuscript }: { manuscript: Manuscript }): VNode {
  const { editor, proofreader, base, name, isBlank, link } = manuscript;
  const me = player.value?.id;
  const [open, setOpen] = useState<Open>();
  const [doing, setDoing] = useState<string>();
  const [saves, setSaves] = useState(0);
  const chooser = useRef<HTMLInputElement>(null);
  const slot = useRef<HTMLDivElement>(null);
  const [own, setOwn] = useState<ScenarioSummary>();
  const saved = useLoaded(() => savedAs(manuscript).catch(() => undefined), [me, base.value, saves]).value;
  useTitle(name.value);
  useLayoutEffect(() => slot.current!.replaceChildren(editor.element), [editor]);
  // A blank page is ready for a paste, and the buttons that fill it go away with the focus.
  useLayoutEffect(() => editor.focus(), [isBlank.value]);

  const close = (): void => setOpen(undefined);
  const asAuthor = (then: () => void): void => asPlayer(then, 'author');
  const run = (words: string, work: () => Promise<void>): void =>
    asAuthor(() => {
      setDoing(words);
      attempt(work().finally(() => setDoing(undefined)));
    });
  const ifSound = (words: string, work: () => Promise<void>): void => {
    if (doing) return;
    run(words, async () => {
      if (isBlank.value) throw new Error('There is no scenario here yet.');
      if (await proofreader.isSound()) return work();
      editor.goTo(proofreader.findings.value[0]);
      throw new Error('The text has errors. Mend those first.');
    });
  };
  const take = (file: File): void =>
    run(`Reading ${file.name}…`, async () => {
      const found = await recognise(file);
      if ('text' in found) await manuscript.replace(found.text);
      else setOpen({ ...found, file });
    });
  const publish = async (): Promise<void> => {
    const newest = await savedAs(manuscript);
    setOwn(newest?.owner?.id === player.value?.id ? newest : undefined);
    setOpen('publish');
  };
  const choose = (): void => chooser.current!.click();
  const startImport = (kind: ImportKind): void => asAuthor(() => setOpen({ kind }));
  const isDropping = useDrops(take);

  const preview = proofreader.preview.value;
  return (
    <div class="workshop">
      <header class="top-bar">
        <HomeLink />
        <h1 class="cut">{name.value}</h1>
        <Standing manuscript={manuscript} saved={saved} />
        <a href={MINE}>My scenarios</a>
        <AccountBadge />
      </header>
      <main>
        <div class="tools">
          <button onClick={() => go(linkToNewDraft())}>New</button>
          <button onClick={choose}>Open a file…</button>
          <button onClick={() => startImport(isBlank.value ? 'gtfs' : 'timetable')}>Import…</button>
          {!isBlank.value && <button onClick={() => setOpen('download')}>Download…</button>}
          {saved && <button onClick={() => setOpen('versions')}>Versions…</button>}
          <p class="cut" role="status">
            {doing ?? <SetAside manuscript={manuscript} />}
          </p>
          <button onClick={() => ifSound('Starting the game…', () => testPlay(editor.text, link.value))}>
            <Icon name="play" /> Test-play
          </button>
          <button class="primary" onClick={() => ifSound('Checking…', publish)}>
            Publish…
          </button>
          <input
            ref={chooser}
            type="file"
            hidden
            onChange={({ currentTarget: input }) => {
              if (input.files?.[0]) take(input.files[0]);
              input.value = '';
            }}
          />
        </div>
        <div class="writing paper">
          <div ref={slot} class="text" />
          <Findings manuscript={manuscript} />
        </div>
        {isBlank.value ? (
          <BlankPage
            onExample={() => run('', () => manuscript.replace(starter))}
            onOpen={choose}
            onImport={startImport}
          />
        ) : preview ? (
          <Drawings preview={preview} name={link.value} isOld={proofreader.errors.value > 0} />
        ) : (
          <p class="blank quiet">
            The track diagram and the timetable’s graph appear here once the text is checked and has no errors.
          </p>
        )}
      </main>
      {isDropping && <p class="dropping">Drop a scenario, a GTFS feed, a TS2 file or a timetable</p>}
      {open === 'publish' && (
        <PublishDialog manuscript={manuscript} own={own} onSaved={() => setSaves(saves + 1)} onClose={close} />
      )}
      {open === 'versions' && saved && <VersionsDialog scenario={saved.id} manuscript={manuscript} onClose={close} />}
      {open === 'download' && (
        <DownloadDialog
          name={name.value}
          text={() => Promise.resolve(editor.text)}
          timetable={(query) => client.exportTimetableOf(editor.text, query)}
          onClose={close}
        />
      )}
      {typeof open === 'object' && <ImportDialog key={open} manuscript={manuscript} {...open} onClose={close} />}
    </div>
  );
}

/** The newest version of the scenario that the text was begun from, if this player can still read it. */
async function savedAs({ base }: Manuscript): Promise<ScenarioSummary | undefined> {
  try {
    return base.value && (await client.scenarioVersions(base.value.id))[0];
  } catch (error) {
    if (error instanceof HighballError && error.code === 'not-found') return undefined;
    throw error;
  }
}

function Standing({ manuscript, saved }: { manuscript: Manuscript; saved: ScenarioSummary | undefined }): VNode {
  const { base, isUnsaved, keeper } = manuscript;
  const isAtRisk = isUnsaved.value && keeper.isRefused.value;
  const parts = [
    saved && `Version ${base.value?.version}, ${saved.visibility}`,
    saved && saved.version !== base.value?.version && `the newest is ${saved.version}`,
    isUnsaved.value && !isAtRisk && (saved ? 'changes kept in this browser' : 'Draft, kept in this browser'),
  ];
  return (
    <p class="standing quiet cut">
      {isAtRisk && <b role="alert">This browser cannot keep the draft: download or publish it. </b>}
      {parts.filter(Boolean).join(' · ')}
      {saved?.forkedFrom && [' · ', <Source key="source" credit={saved.forkedFrom} />]}
    </p>
  );
}

function SetAside({ manuscript: { setAside } }: { manuscript: Manuscript }): VNode | null {
  return setAside.value === undefined ? null : (
    <>
      What you had typed is kept as <a href={setAside.value}>another draft</a>.
    </>
  );
}
