import type { JoinOptions } from '@highball/client';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { client, player } from '../account/player.js';
import { AdviceButton, adviceKeys } from '../advice/advice-button.js';
import { AdviceSheet } from '../advice/advice-sheet.js';
import { ResultPage } from '../afterwards/result-page.js';
import { BackToEditor } from '../author/back-to-editor.js';
import { trials } from '../author/test-play.js';
import { DeskContext } from '../desk/desk.js';
import { Prompt } from '../machine/prompt.js';
import { useTitle } from '../page/frame.js';
import { AwaitedPage, useLoaded } from '../page/loading.js';
import { Chat } from '../papers/chat.js';
import { Coach } from '../tutorial/coach.js';
import { lessonIn } from '../tutorial/lesson.js';
import { HostControls, hostKeys } from './host-controls.js';
import { LiveGame } from './live-game.js';
import { Office } from './office.js';
import { Seating, SeatsDialog, SeatsButton } from './seating.js';
import { Standstill } from './standstill.js';
import { UnrankingDialog } from './unranking-dialog.js';
import { ChatButton, chatKeys } from './chat-button.js';

interface Props {
  id: string;
  invitation: string | undefined;
}

export function GamePage({ id, invitation }: Props): VNode {
  // The stream shows a token only as it joins, so it joins afresh when a watcher gives a name.
  const me = player.value?.id;
  const [waiting, setWaiting] = useState<string>();
  const options: JoinOptions = { onWaiting: ({ message }) => setWaiting(message) };
  const loaded = useLoaded(() => LiveGame.open(id, invitation, options).then((game) => ({ game, me })), [me], {
    dispose: ({ game }) => game.close(),
  });
  const game = loaded.value?.me === me ? loaded.value?.game : undefined;
  // Someone invited to a private scenario may not read it, and plays without the briefing.
  const briefing = useLoaded(async () => {
    if (trials.value.session === id) return trials.value.briefing;
    const session = game?.session.peek();
    return session && (await client.scenario(session.scenario, session.version)).description;
  }, [game]).value;
  useTitle(game?.desk.layout.name);
  if (!game) return <AwaitedPage error={loaded.error} news={waiting} />;
  if (game.failure.value !== undefined) return <AwaitedPage error={game.failure.value} />;
  if (game.status.value === 'finished' || game.status.value === 'abandoned') return <ResultPage game={game} />;

  const isTaught = lessonIn(id).value !== null && game.isHost.value;
  const hasChat = game.isDispatcher.value && game.positions.value.length > 1;
  const mayAsk = game.isSeated.value && game.status.value !== 'lobby' && !isTaught;
  return (
    <DeskContext.Provider value={game.desk}>
      <Office
        keys={{
          ...(!isTaught && hostKeys(game)),
          ...(hasChat && chatKeys(game.talk)),
          ...(mayAsk && adviceKeys(game)),
          d: () => (game.desk.dialog.value = 'seats'),
        }}
        controls={
          <>
            <BackToEditor session={id} />
            <HostControls game={game} locked={isTaught} />
            <SeatsButton game={game} />
            {hasChat && <ChatButton talk={game.talk} />}
          </>
        }
        edge={<Prompt>{mayAsk && <AdviceButton game={game} />}</Prompt>}
        par={game.session.value.par}
        advice={game.counsel.advice.value}
        briefing={briefing}
        lesson={isTaught && <Coach game={game} />}
        aside={
          <>
            {game.counsel.isOpen && <AdviceSheet counsel={game.counsel} />}
            {hasChat && game.talk.isOpen.value && <Chat talk={game.talk} layout={game.desk.layout} />}
          </>
        }
      >
        <Standstill game={game} quiet={isTaught} />
        <Seating game={game} />
      </Office>
      {game.desk.dialog.value === 'seats' && <SeatsDialog game={game} />}
      <UnrankingDialog game={game} />
    </DeskContext.Provider>
  );
}
