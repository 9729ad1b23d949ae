//! Stands in for a sensor's driver: each connection gets a temperature and a humidity.
use std::{env, io, io::Write, net::TcpListener, time::Instant};

fn main() -> io::Result<()> {
    let address = env::args().nth(1).expect("usage: sampler ADDRESS:PORT");
    let start = Instant::now();
    for client in TcpListener::bind(address)?.incoming() {
        let wave = (start.elapsed().as_secs_f64() / 600.0).sin();
        if let Err(error) = writeln!(client?, "{:.1} {:.0}", 20.0 + 5.0 * wave, 60.0 - 10.0 * wave) {
            eprintln!("a client has left: {error}");
        }
    }
    Ok(())
}
