// Package outbox holds everything that a solve has to say.
package outbox

import (
	"slices"
	"sync"

	"google.golang.org/protobuf/proto"

	"equibid/equibidv1"
)

// An Outbox outlives streams, and each new stream is told all of it, since only a solution
// acknowledges every answer. It is safe for concurrent use, and never changes an answer.
type Outbox struct {
	// changed holds a token whenever there may be something new to send.
	changed chan struct{}
	// overflow has the caller's answers that did not fit into start.
	overflow []*equibidv1.Answer
	// restart is start with its corrections as plain answers.
	restart *equibidv1.Start

	mu    sync.Mutex
	start *equibidv1.Start
	// queue has what follows start, and held the answers that stand.
	queue, held     []*equibidv1.Answer
	standing        map[levelKey]*equibidv1.Answer
	asked, disputed map[levelKey]bool
	closing         *equibidv1.SolveRequest
}

// New takes start over, and puts into it every correction and as many other answers as fit.
func New(start *equibidv1.Start, given []*equibidv1.Answer) *Outbox {
	o := &Outbox{
		changed:  make(chan struct{}, 1),
		start:    start,
		standing: map[levelKey]*equibidv1.Answer{},
		asked:    map[levelKey]bool{},
		disputed: map[levelKey]bool{},
	}
	// A level's last correction stands, and the caller's other answers for it are out of date.
	for _, answer := range slices.Backward(given) {
		if answer.GetCorrection() && o.standing[keyOf(answer)] == nil {
			o.Add(answer)
		}
	}
	corrections := len(o.queue)
	for _, answer := range given {
		if !o.standing[keyOf(answer)].GetCorrection() {
			o.Add(answer)
		}
	}
	inStart := max(corrections, fitting(o.queue, messageBytes-proto.Size(start)))
	o.restart = proto.CloneOf(start)
	start.Answers = slices.Clone(o.queue[:inStart])
	// They follow start too, as plain answers, since an older daemon does not read them there.
	for index, correction := range o.queue[:corrections] {
		o.queue[index] = proto.CloneOf(correction)
		o.queue[index].Correction = nil
	}
	o.restart.Answers, o.overflow = o.queue[:inStart], o.queue[inStart:]
	return o
}

// Claim notes that the daemon asked for a level, and reports whether that is news and unanswered.
func (o *Outbox) Claim(platformID string, level int) bool {
	o.mu.Lock()
	defer o.mu.Unlock()
	key := levelKey{platformID, level}
	news := !o.asked[key]
	o.asked[key] = true
	return news && o.standing[key] == nil
}

// Has reports whether a level has an answer.
func (o *Outbox) Has(platformID string, level int) bool {
	o.mu.Lock()
	defer o.mu.Unlock()
	return o.standing[levelKey{platformID, level}] != nil
}

// Add keeps the first answer for each level. One that differs is sent too, so that the daemon warns.
func (o *Outbox) Add(answers ...*equibidv1.Answer) {
	o.mu.Lock()
	defer o.mu.Unlock()
	for _, answer := range answers {
		switch key := keyOf(answer); {
		case o.standing[key] == nil:
			o.standing[key], o.held = answer, append(o.held, answer)
		case !o.disputed[key] && differ(o.standing[key], answer):
			o.disputed[key] = true
		default:
			continue
		}
		o.queue = append(o.queue, answer)
	}
	o.notify()
}

// Standing returns the answers that stand, for the caller to resume with.
func (o *Outbox) Standing() []*equibidv1.Answer {
	o.mu.Lock()
	defer o.mu.Unlock()
	return o.askedLast(o.held)
}

// Overflow returns the caller's answers that did not fit into start. A finished session may not
// read them.
func (o *Outbox) Overflow() []*equibidv1.Answer { return o.overflow }

// AcknowledgeStart notes that the daemon has stored start. Sent again, its corrections could undo
// someone's later ones.
func (o *Outbox) AcknowledgeStart() {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.start = o.restart
}

// Stop ends the conversation, unless it is already ending.
func (o *Outbox) Stop(stop *equibidv1.Stop) {
	o.close(&equibidv1.SolveRequest{Message: &equibidv1.SolveRequest_Stop{Stop: stop}})
}

// Fail is like Stop, for a connector that has given up.
func (o *Outbox) Fail(failure *equibidv1.Failure) {
	o.close(&equibidv1.SolveRequest{Message: &equibidv1.SolveRequest_Failure{Failure: failure}})
}

func (o *Outbox) close(closing *equibidv1.SolveRequest) {
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.closing == nil {
		o.closing = closing
		o.notify()
	}
}

func (o *Outbox) notify() {
	select {
	case o.changed <- struct{}{}:
	default:
	}
}
