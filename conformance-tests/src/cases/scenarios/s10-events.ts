import { BehaviourFor, SemanticMock } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { equal, same } from '../../support/check.ts';

export const s10Events: Case[] = rule('S10', {
  'an event is the act of a test and the effect of a call, and unsubscribing is checked'() {
    interface Inbox {
      onMail(listener: (subject: string) => void): () => void;
      fetch(): void;
    }
    class Badge {
      unread = 0;
      readonly close: () => void;
      constructor(inbox: Inbox) {
        this.close = inbox.onMail(() => this.unread++);
        inbox.fetch();
      }
    }
    class InboxEvents extends BehaviourFor<InboxMock> {
      mailArrives(subject: string): void {
        this.mock.mail.emit(subject);
      }
    }
    class InboxMock extends SemanticMock<Inbox> {
      readonly mail = this.event(i => i.onMail);
      override readonly raise: InboxEvents = new InboxEvents(this);
    }

    const inbox = new InboxMock();
    inbox.when(i => i.fetch()).emits(inbox.mail, 'waiting');
    const badge = new Badge(inbox.instance);
    inbox.raise.mailArrives('new');
    same(badge.unread, 2);
    badge.close();
    inbox.raise.mailArrives('unseen');
    equal([badge.unread, inbox.mail.listenerCount], [2, 0]);
  },
});
