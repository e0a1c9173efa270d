package equibid

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"

	"equibid/equibidv1"
	"equibid/internal/outbox"
)

const (
	defaultConcurrency = 8
	// The daemon keeps no more of a failure's message.
	mostFailureCharacters = 1000
)

// A lane holds the queries that wait for one connector.
type lane struct {
	waiting []Query
	running int
}

// A dispatcher puts queries to connectors, each level once, and their answers in the outbox.
// However the solve ends early, the closing message waits for the connectors that are running.
type dispatcher struct {
	options   Options
	platforms map[string]*Platform
	outbox    *outbox.Outbox
	// calling ends when the running calls no longer matter, and starting when no more may start.
	calling, starting context.Context
	endStarting       context.CancelFunc

	mu           sync.Mutex
	lanes        map[*Connector]*lane
	unfinished   int
	postponed    []Query
	failure      *equibidv1.Failure
	invalidReply *Error
}

func newDispatcher(ctx context.Context, platforms map[string]*Platform, box *outbox.Outbox, options Options) *dispatcher {
	d := &dispatcher{options: options, platforms: platforms, outbox: box, calling: ctx, lanes: map[*Connector]*lane{}}
	d.starting, d.endStarting = context.WithCancel(ctx)
	for _, platform := range platforms {
		d.lanes[platform.Connector] = &lane{}
	}
	return d
}

func (d *dispatcher) busy() bool {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.unfinished > 0
}

// badReply returns the error for the first reply that was not a measurement, if there was one.
func (d *dispatcher) badReply() *Error {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.invalidReply
}

func (d *dispatcher) ask(queries []*equibidv1.Query) error {
	d.mu.Lock()
	defer d.mu.Unlock()
	for _, asked := range queries {
		bid := cmp.Or(asked.Bid, new(float64(asked.Level)))
		query := Query{PlatformID: asked.PlatformId, Level: int(asked.Level), Bid: *bid}
		platform := d.platforms[query.PlatformID]
		if platform == nil {
			return fmt.Errorf("the daemon asked about an unknown platform, %q", query.PlatformID)
		}
		if !d.outbox.Claim(query.PlatformID, query.Level) {
			continue
		}
		d.unfinished++
		lane := d.lanes[platform.Connector]
		lane.waiting = append(lane.waiting, query)
		if lane.running < cmp.Or(platform.Connector.Concurrency, defaultConcurrency) {
			lane.running++
			go d.work(lane)
		}
	}
	return nil
}

// watchStop waits for the caller's stop, and closes once the running calls have finished.
func (d *dispatcher) watchStop() {
	select {
	case <-d.options.Stop:
	case <-d.calling.Done():
		return
	}
	d.mu.Lock()
	defer d.mu.Unlock()
	d.endStarting()
	d.closeIfStuck()
}

func (d *dispatcher) work(lane *lane) {
	d.mu.Lock()
	defer d.mu.Unlock()
	for len(lane.waiting) > 0 {
		query := lane.waiting[0]
		lane.waiting = lane.waiting[1:]
		d.mu.Unlock()
		reply, err := d.measure(query)
		d.mu.Lock()
		d.settle(query, reply, err)
		d.unfinished--
	}
	lane.running--
	d.closeIfStuck()
}

// settle acts on the outcome of measure. The caller holds the lock.
func (d *dispatcher) settle(query Query, reply *Reply, err error) {
	if reply != nil {
		answers, fault := readReply(d.platforms[query.PlatformID], query.Level, *reply)
		d.outbox.Add(answers...)
		if fault != nil {
			message := fmt.Sprintf("bad reply from %q at level %d: %v", query.PlatformID, query.Level, fault)
			d.invalidReply = cmp.Or(d.invalidReply, &Error{Code: InvalidReply, message: message})
			err = fmt.Errorf("bad reply: %w", fault)
		}
	}
	switch {
	case errors.Is(err, ErrUnavailableLevel):
		d.outbox.Add(struck(query.PlatformID, query.Level))
	case errors.Is(err, ErrLater):
		d.postponed = append(d.postponed, query)
	case err != nil:
		message := []rune(err.Error()) // This also mends invalid UTF-8, which the wire refuses.
		d.failure = cmp.Or(d.failure, &equibidv1.Failure{
			PlatformId: query.PlatformID,
			Level:      int32(query.Level),
			Message:    string(message[:min(len(message), mostFailureCharacters)]),
		})
		d.endStarting()
	}
}

func (d *dispatcher) closeIfStuck() {
	if d.unfinished > 0 {
		return
	}
	d.postponed = slices.DeleteFunc(d.postponed, d.answered)
	switch {
	case d.failure != nil:
		d.outbox.Fail(d.failure)
	case !d.mayStart():
		d.outbox.Stop(&equibidv1.Stop{})
	case len(d.postponed) > 0:
		d.outbox.Stop(&equibidv1.Stop{Waiting: new(true)})
	}
}
