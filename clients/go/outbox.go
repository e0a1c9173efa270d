package equibid

import (
	"sync"

	"equibid/equibidv1"
)

const (
	// Well under the 4 MiB that gRPC servers and proxies accept by default.
	messageBytes = 1_000_000
	// The most that an answer takes on the wire, besides its platform's id.
	answerBytes = 40
)

type levelKey struct {
	platformID string
	level      int
}

// An outbox holds everything that a solve has to say after start. It outlives streams, and each
// new stream is told all of it, since only a solution acknowledges every answer.
type outbox struct {
	// changed holds a token whenever there may be something new to send.
	changed chan struct{}

	mu              sync.Mutex
	answers         []Answer
	asked, answered map[levelKey]bool
	closing         *equibidv1.SolveRequest
}

func newOutbox() *outbox {
	return &outbox{
		changed:  make(chan struct{}, 1),
		asked:    map[levelKey]bool{},
		answered: map[levelKey]bool{},
	}
}

// claim notes that the daemon asked for a level, and reports whether that is news and unanswered.
func (o *outbox) claim(q Query) bool {
	o.mu.Lock()
	defer o.mu.Unlock()
	key := levelKey{q.PlatformID, q.Level}
	news := !o.asked[key]
	o.asked[key] = true
	return news && !o.answered[key]
}

func (o *outbox) has(q Query) bool {
	o.mu.Lock()
	defer o.mu.Unlock()
	return o.answered[levelKey{q.PlatformID, q.Level}]
}

// add keeps the first answer for each level.
func (o *outbox) add(answers ...Answer) {
	o.mu.Lock()
	defer o.mu.Unlock()
	for _, answer := range answers {
		if key := (levelKey{answer.PlatformID, answer.Level}); !o.answered[key] {
			o.answered[key] = true
			o.answers = append(o.answers, answer)
		}
	}
	o.notify()
}

// close ends the conversation with the failure, or else a stop. The first closing stands.
func (o *outbox) close(failure *equibidv1.Failure) {
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.closing != nil {
		return
	}
	o.closing = &equibidv1.SolveRequest{Message: &equibidv1.SolveRequest_Stop{Stop: &equibidv1.Stop{}}}
	if failure != nil {
		o.closing.Message = &equibidv1.SolveRequest_Failure{Failure: failure}
	}
	o.notify()
}

func (o *outbox) notify() {
	select {
	case o.changed <- struct{}{}:
	default:
	}
}

// after returns the answers that follow the first few, and the closing message if there is one.
// Asked answers come last: one may complete the round, and the daemon should not go on with half a
// curve.
func (o *outbox) after(sent int) (answers []Answer, closing *equibidv1.SolveRequest) {
	o.mu.Lock()
	defer o.mu.Unlock()
	var asked []Answer
	for _, answer := range o.answers[sent:] {
		if o.asked[levelKey{answer.PlatformID, answer.Level}] {
			asked = append(asked, answer)
		} else {
			answers = append(answers, answer)
		}
	}
	return append(answers, asked...), o.closing
}

// sendTo tells one stream everything, until the closing message, a failed send or done.
func (o *outbox) sendTo(send func(*equibidv1.SolveRequest) error, done <-chan struct{}) {
	for sent := 0; ; {
		answers, closing := o.after(sent)
		sent += len(answers)
		for len(answers) > 0 {
			var message *equibidv1.SolveRequest
			if message, answers = fillMessage(answers); send(message) != nil {
				return
			}
		}
		if closing != nil {
			_ = send(closing) // If it fails, the stream's reader learns why.
			return
		}
		select {
		case <-o.changed:
		case <-done:
			return
		}
	}
}

func fillMessage(answers []Answer) (message *equibidv1.SolveRequest, rest []Answer) {
	batch := &equibidv1.Answers{}
	for size := 0; size < messageBytes && len(answers) > 0; answers = answers[1:] {
		answer := &answers[0]
		size += answerBytes + len(answer.PlatformID)
		batch.Answers = append(batch.Answers, &equibidv1.Answer{
			PlatformId:   answer.PlatformID,
			Level:        int32(answer.Level),
			Cost:         &answer.Cost,
			Value:        &answer.Value,
			MarginalCost: answer.MarginalCost,
		})
	}
	return &equibidv1.SolveRequest{Message: &equibidv1.SolveRequest_Answers{Answers: batch}}, answers
}
