// Splits a budget over three made-up platforms. The daemon's address is in EQUIBID_SERVER, or else
// is the default.
package main

import (
	"context"
	"fmt"
	"log"
	"math"
	"os"

	"equibid"
)

var reach = map[string]float64{"search": 900, "social": 600, "video": 300}

// measure stands in for a call to an ad platform's API.
func measure(ctx context.Context, query equibid.Query) (equibid.Reply, error) {
	cost := 10 * query.Bid
	return equibid.Reply{Cost: cost, Value: reach[query.PlatformID] * math.Log1p(cost/200)}, nil
}

func main() {
	connector := &equibid.Connector{Measure: measure}
	problem := equibid.Problem{Budget: new(1200.0)}
	for _, id := range []string{"search", "social", "video"} {
		problem.Platforms = append(problem.Platforms, equibid.Platform{ID: id, Levels: 500, Connector: connector})
	}
	options := equibid.Options{Address: os.Getenv("EQUIBID_SERVER")}
	solution, err := equibid.Solve(context.Background(), problem, options)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%v: value %.2f\n", solution.Status, solution.Value)
	for _, allocation := range solution.Allocations {
		fmt.Printf("%s: level %.0f, cost %.0f\n", allocation.PlatformId, allocation.Level, allocation.Cost)
	}
}
