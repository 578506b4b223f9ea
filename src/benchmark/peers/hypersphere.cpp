// Times QuantLib's hypersphere salvaging on the matrix of CorrelationBenchmark. Needs Debian's libquantlib0-dev.
//   g++ -O2 src/benchmark/peers/hypersphere.cpp -lQuantLib -o target/hypersphere && target/hypersphere
#include <chrono>
#include <cmath>
#include <cstdio>
#include <ql/math/matrixutilities/pseudosqrt.hpp>

int main() {
    const int order = 20;
    QuantLib::Matrix target(order, order);
    for (int i = 1; i <= order; i++) {
        for (int j = 1; j <= order; j++) {
            const double entry = 0.5 + 0.5 * std::exp(-0.05 * std::abs(i - j)) + 0.15 * std::sin(i * j + i + j);
            target[i - 1][j - 1] = i == j ? 1 : std::min(1.0, entry);
        }
    }
    const auto start = std::chrono::steady_clock::now();
    const QuantLib::Matrix root = QuantLib::pseudoSqrt(target, QuantLib::SalvagingAlgorithm::Hypersphere);
    const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
    double squares = 0;
    for (const double change : root * QuantLib::transpose(root) - target) {
        squares += change * change;
    }
    std::printf("order %d: %.2f s, distance %.10f\n", order, elapsed.count(), std::sqrt(squares));
}
