// The Go client's conformance driver. ../README.md has the contract. It is built from clients/go.
package main

import (
	"context"
	"crypto/tls"
	"crypto/x509"
	"encoding/json"
	"errors"
	"log"
	"os"
	"sync"
	"sync/atomic"
	"time"

	"google.golang.org/protobuf/encoding/protojson"

	"equibid"
	"equibid/equibidv1"
)

type job struct {
	Address, Token                               string
	TLS                                          *struct{ CA, Cert, Key string }
	Start                                        json.RawMessage
	Answers                                      []equibid.Answer
	Concurrency, Retries                         int
	RetryDelayMs, ReconnectTimeoutMs, DeadlineMs int64
}

type instruction struct {
	Call            int64
	Reply           equibid.Reply
	Error, Command  string
	Terminal, Later bool
}

type object = map[string]any

var (
	calls   atomic.Int64
	waiting sync.Map // From a call's number to its chan instruction.
	output  = log.New(os.Stdout, "", 0)
)

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

func say(line object) { output.Print(string(must(json.Marshal(line)))) }

func measure(ctx context.Context, query equibid.Query) (equibid.Reply, error) {
	call, outcomes := calls.Add(1), make(chan instruction, 1)
	waiting.Store(call, outcomes)
	say(object{"call": call, "query": object{"platformId": query.PlatformID, "level": query.Level, "bid": query.Bid}})
	var outcome instruction
	select {
	case outcome = <-outcomes:
	case <-ctx.Done():
		return equibid.Reply{}, ctx.Err()
	}
	switch {
	case outcome.Later:
		return equibid.Reply{}, equibid.ErrLater
	case outcome.Terminal:
		return equibid.Reply{}, equibid.Terminal(errors.New(outcome.Error))
	case outcome.Error != "":
		return equibid.Reply{}, errors.New(outcome.Error)
	}
	return outcome.Reply, nil
}

func (j job) problem(given *equibidv1.Problem) equibid.Problem {
	connector := &equibid.Connector{Measure: measure, Concurrency: j.Concurrency}
	problem := equibid.Problem{Budget: given.Budget, TargetROAS: given.TargetRoas, TargetCPA: given.TargetCpa}
	for _, p := range given.Platforms {
		problem.Platforms = append(problem.Platforms, equibid.Platform{
			ID: p.Id, Levels: int(p.Levels), Bids: p.Bids, Connector: connector,
			Prediction: p.Prediction, Shape: p.Shape, MinSpend: p.MinSpend, MaxSpend: p.MaxSpend,
		})
	}
	return problem
}

func (j job) options(start *equibidv1.Start, stop <-chan struct{}) equibid.Options {
	options := equibid.Options{
		Address: j.Address, Token: j.Token, SessionID: start.SessionId, Answers: j.Answers,
		Algorithm: start.Options.Algorithm, Gap: start.Options.Gap, Retries: &j.Retries, Stop: stop,
		RetryDelay:       time.Duration(j.RetryDelayMs) * time.Millisecond,
		ReconnectTimeout: time.Duration(j.ReconnectTimeoutMs) * time.Millisecond,
	}
	if most := start.Options.MaxQueries; most != nil {
		options.MaxQueries = new(int(*most))
	}
	if j.TLS != nil {
		options.TLS = &tls.Config{RootCAs: x509.NewCertPool()}
		options.TLS.RootCAs.AppendCertsFromPEM([]byte(j.TLS.CA))
		if j.TLS.Cert != "" {
			options.TLS.Certificates = []tls.Certificate{must(tls.X509KeyPair([]byte(j.TLS.Cert), []byte(j.TLS.Key)))}
		}
	}
	return options
}

func (j job) run(ctx context.Context, stop <-chan struct{}) object {
	start := &equibidv1.Start{}
	must(start, protojson.Unmarshal(j.Start, start))
	if j.DeadlineMs > 0 {
		timed, cancel := context.WithTimeout(ctx, time.Duration(j.DeadlineMs)*time.Millisecond)
		defer cancel()
		ctx = timed
	}
	solution, err := equibid.Solve(ctx, j.problem(start.Problem), j.options(start, stop))
	failure, failed := errors.AsType[*equibid.Error](err)
	if !failed {
		return object{"solution": json.RawMessage(must(protojson.Marshal(solution)))}
	}
	answers := []object{}
	for _, a := range failure.Answers() {
		answer := object{"platformId": a.PlatformID, "level": a.Level, "cost": a.Cost, "value": a.Value}
		if a.MarginalCost != nil {
			answer["marginalCost"] = a.MarginalCost
		}
		answers = append(answers, answer)
	}
	return object{"error": object{"code": failure.Code, "message": failure.Error(), "answers": answers}}
}

func main() {
	input := json.NewDecoder(os.Stdin)
	var j job
	must(&j, input.Decode(&j))
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	stop := make(chan struct{})
	go func() { say(j.run(ctx, stop)) }()
	for line := (instruction{}); input.Decode(&line) == nil; line = (instruction{}) {
		switch line.Command {
		case "stop":
			close(stop)
		case "cancel":
			cancel()
		default:
			outcomes, _ := waiting.LoadAndDelete(line.Call)
			outcomes.(chan instruction) <- line
		}
	}
}
