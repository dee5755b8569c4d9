// Times sdsl's rank and select on a vector and queries that the benchmark wrote to a folder.
// Prints, for each, the best time in ns a query and the XOR of the answers.
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstring>
#include <fstream>
#include <sdsl/bit_vectors.hpp>
#include <string>
#include <vector>

static std::vector<uint32_t> load(const std::string& path) {
  std::ifstream file(path, std::ios::binary | std::ios::ate);
  std::vector<uint32_t> words(file.tellg() / 4);
  file.seekg(0).read(reinterpret_cast<char*>(words.data()), words.size() * 4);
  return words;
}

template <class Query>
static void measure(const std::vector<uint32_t>& arguments, int rounds, Query query) {
  double best = 1e30;
  volatile uint32_t answers = 0;
  for (int round = 0; round < rounds; round++) {
    const auto start = std::chrono::steady_clock::now();
    uint32_t all = 0;
    for (const uint32_t argument : arguments) all ^= query(argument);
    answers = all;
    const std::chrono::duration<double, std::nano> time = std::chrono::steady_clock::now() - start;
    best = std::min(best, time.count() / arguments.size());
  }
  std::printf("%f %d ", best, static_cast<int32_t>(answers));
}

int main(int, char** argv) {
  const std::string folder = argv[1];
  const int rounds = std::stoi(argv[2]);
  const auto words = load(folder + "/words");
  sdsl::bit_vector bits(words.size() * 32);
  std::memcpy(bits.data(), words.data(), words.size() * 4);
  const sdsl::rank_support_v5<> rank(&bits);
  const sdsl::select_support_mcl<> select(&bits);
  measure(load(folder + "/positions"), rounds, [&](uint32_t i) { return rank(i); });
  measure(load(folder + "/ranks"), rounds, [&](uint32_t k) { return select(k + 1); });
  std::printf("%zu\n", sdsl::size_in_bytes(rank) + sdsl::size_in_bytes(select));
}
