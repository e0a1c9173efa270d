package equibid

import (
	"math"
	"strings"
	"testing"
	"time"

	"equibid/equibidv1"
)

func TestABadArgumentIsNamed(t *testing.T) {
	address := serve(t, func(stream) error { return nil })
	for message, spoil := range map[string]func(*Platform, *Options){
		`bad platform "a": it needs Levels or Bids`: func(p *Platform, _ *Options) { p.Levels = 0 },
		"Levels is -1":               func(p *Platform, _ *Options) { p.Levels = -1 },
		"it needs a Connector":       func(p *Platform, _ *Options) { p.Connector = nil },
		"Concurrency is -1":          func(p *Platform, _ *Options) { p.Connector.Concurrency = -1 },
		"well-formed Unicode":        func(p *Platform, _ *Options) { p.ID = "\xff" },
		"MaxQueries is -1":           func(_ *Platform, o *Options) { o.MaxQueries = new(-1) },
		"Retries is -1":              func(_ *Platform, o *Options) { o.Retries = new(-1) },
		"give HOST:PORT":             func(_ *Platform, o *Options) { o.Address = "http://" + o.Address },
		"printable ASCII":            func(_ *Platform, o *Options) { o.Token = "secret\n" },
		`no platform has the id "b"`: func(_ *Platform, o *Options) { o.Answers = []Answer{{PlatformID: "b"}} },
		"PingInterval is 1s":         func(_ *Platform, o *Options) { o.PingInterval = time.Second },
		"bad correction at index 0: Bid is 1": func(_ *Platform, o *Options) {
			o.Corrections = []Answer{{"a", Measurement{Level: 2, Bid: new(1.0)}}}
		},
		"bad unavailable level at index 0: Level is 4": func(_ *Platform, o *Options) {
			o.UnavailableLevels = []UnavailableLevel{{PlatformID: "a", Level: 4}}
		},
		"index 0: Cost is NaN": func(_ *Platform, o *Options) {
			o.Answers = []Answer{{"a", Measurement{Level: 1, Cost: math.NaN()}}}
		},
	} {
		problem, options := problemOf(replying(Reply{})), Options{Address: address}
		spoil(&problem.Platforms[0], &options)
		_, err := Solve(t.Context(), problem, options)
		if failure := wantError(t, err, InvalidArgument, message); strings.Contains(failure.Error(), "secret") {
			t.Errorf("the token is in %q", failure)
		}
	}
}

func TestAnEarlierSolutionIsCarriedOverByBid(t *testing.T) {
	mix := []*equibidv1.LevelShare{{Level: 2, Bid: new(20.0), Share: 0.5}, {Level: 3, Bid: new(30.0), Share: 0.5}}
	earlier := &equibidv1.Solution{Allocations: []*equibidv1.Allocation{{PlatformId: "a", Level: 2.5, Mix: mix}}}
	connector := replying(Reply{})
	for level, platform := range map[float64]Platform{
		2.5: {Levels: 5},
		2:   {Levels: 2},
		4.5: {Bids: []float64{5, 10, 15, 21, 29}},
		0:   {Levels: 5, Prediction: new(0.0)},
	} {
		platform.ID, platform.Connector = "a", connector
		problem := Problem{Platforms: []Platform{platform, {ID: "new", Levels: 1, Connector: connector}}}
		start, err := toStart(problem, Options{Prediction: earlier}.withDefaults())
		if err != nil {
			t.Fatal(err)
		}
		if got := start.Problem.Platforms; *got[0].Prediction != level || got[1].Prediction != nil {
			t.Errorf("got %v, want a prediction of %v and none", got, level)
		}
	}
}
