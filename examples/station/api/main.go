// Serves the sampler's readings as JSON.
package main

import (
	"encoding/json"
	"flag"
	"fmt"
	"log"
	"net"
	"net/http"
)

type reading struct {
	Celsius  float64 `json:"celsius"`
	Humidity float64 `json:"humidity"`
}

func sample(address string) (now reading, err error) {
	sampler, err := net.Dial("tcp", address)
	if err != nil {
		return now, err
	}
	defer sampler.Close()
	_, err = fmt.Fscan(sampler, &now.Celsius, &now.Humidity)
	return now, err
}

func main() {
	listen := flag.String("listen", ":8080", "where to serve")
	sampler := flag.String("sampler", "127.0.0.1:7000", "where the sampler listens")
	flag.Parse()
	http.HandleFunc("GET /reading", func(answer http.ResponseWriter, _ *http.Request) {
		now, err := sample(*sampler)
		if err != nil {
			http.Error(answer, err.Error(), http.StatusServiceUnavailable)
			return
		}
		json.NewEncoder(answer).Encode(now)
	})
	log.Fatal(http.ListenAndServe(*listen, nil))
}
