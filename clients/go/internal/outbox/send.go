package outbox

import "equibid/equibidv1"

const (
	// Well under the 4 MiB that gRPC servers and proxies accept by default.
	messageBytes = 1_000_000
	// The most that an answer takes on the wire, besides its platform's id.
	answerBytes = 42
)

// SendTo tells one stream everything, until the closing message, a failed send or done.
func (o *Outbox) SendTo(send func(*equibidv1.SolveRequest) error, done <-chan struct{}) {
	if send(o.opening()) != nil {
		return
	}
	for sent := 0; ; {
		answers, closing := o.after(sent)
		sent += len(answers)
		for len(answers) > 0 {
			count := max(1, fitting(answers, messageBytes))
			batch := &equibidv1.Answers{Answers: answers[:count]}
			if send(&equibidv1.SolveRequest{Message: &equibidv1.SolveRequest_Answers{Answers: batch}}) != nil {
				return
			}
			answers = answers[count:]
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

func (o *Outbox) opening() *equibidv1.SolveRequest {
	o.mu.Lock()
	defer o.mu.Unlock()
	return &equibidv1.SolveRequest{Message: &equibidv1.SolveRequest_Start{Start: o.start}}
}

// after returns the answers that follow the first few, and the closing message if there is one.
func (o *Outbox) after(sent int) (answers []*equibidv1.Answer, closing *equibidv1.SolveRequest) {
	o.mu.Lock()
	defer o.mu.Unlock()
	return o.askedLast(o.queue[sent:]), o.closing
}

// askedLast returns a copy in the order to send: an asked answer may complete the round, and the
// daemon should not go on with half a curve. The caller holds the lock.
func (o *Outbox) askedLast(answers []*equibidv1.Answer) []*equibidv1.Answer {
	var volunteered, asked []*equibidv1.Answer
	for _, answer := range answers {
		if o.asked[keyOf(answer)] {
			asked = append(asked, answer)
		} else {
			volunteered = append(volunteered, answer)
		}
	}
	return append(volunteered, asked...)
}

// fitting counts the first answers that fit into the room.
func fitting(answers []*equibidv1.Answer, roomBytes int) int {
	for count, answer := range answers {
		if roomBytes -= answerBytes + len(answer.PlatformId); roomBytes < 0 {
			return count
		}
	}
	return len(answers)
}
