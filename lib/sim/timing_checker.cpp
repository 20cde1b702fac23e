// Keeps the module's deadlines, and says which were missed.
#include <bit>
#include <ostream>
#include <stdexcept>

#include "sim/instructions.h"
#include "sim/pin_interface.h"

namespace glyphc::sim {
namespace {

constexpr uint64_t followerNs = 200'000'000;
constexpr uint64_t nsPerUs = 1000;

// In the order of the enum.
constexpr std::array<const char*, limitCount> limitNames{"the E cycle",
                                                         "the E pulse",
                                                         "the set-up of RS and R/W",
                                                         "the set-up of the data",
                                                         "the wait for the busy controller",
                                                         "the wait after power-on",
                                                         "the wait after the first function set",
                                                         "the wait after the second function set",
                                                         "the wait for the contrast voltage"};

}  // namespace

TimingChecker::TimingChecker(const Display& display, const Conditions& conditions)
    : timing_(display.timing),
      dialect_(&dialectOf(display.chip)),
      oscillatorHz_(conditions.oscillatorHz) {
  if (oscillatorHz_ == 0) throw std::invalid_argument("the oscillator cannot run at 0 Hz");
  if (dialect_->powerOnUs > 0) {
    timing_.powerOnUs = dialect_->powerOnUs;
    timing_.firstResetUs = timing_.secondResetUs = 0;
  }
  if (!conditions.warm) powerOn(0);
}

void TimingChecker::powerOn(uint64_t timeNs) {
  for (const Limit kind : {Limit::busy, Limit::firstReset, Limit::secondReset, Limit::follower})
    start(kind, 0, 0);
  start(Limit::powerOn, timeNs, timing_.powerOnUs * nsPerUs);
  resetsLeft_ = 2;
}

void TimingChecker::enableRose(uint64_t timeNs) {
  check(Limit::enableCycle, timeNs);
  check(Limit::addressSetup, timeNs);
  start(Limit::enableCycle, timeNs, timing_.enableCycleNs);
  start(Limit::enableHigh, timeNs, timing_.enableHighNs);
}

void TimingChecker::enableFell(uint64_t timeNs, bool writing) {
  check(Limit::enableHigh, timeNs);
  if (writing) check(Limit::dataSetup, timeNs);
}

bool TimingChecker::admit(uint64_t timeNs) {
  if (!check(Limit::powerOn, timeNs) || !check(Limit::busy, timeNs)) return false;
  // Only a module whose own reset failed needs the first two, so the transfer still counts.
  for (const Limit kind : {Limit::firstReset, Limit::secondReset, Limit::follower}) {
    check(kind, timeNs);
    start(kind, 0, 0);
  }
  return true;
}

void TimingChecker::execute(Work work, uint64_t timeNs, uint8_t instruction) {
  const uint64_t nominalNs = work == Work::clear  ? dialect_->clearNs
                             : work == Work::data ? dialect_->dataNs
                                                  : dialect_->instructionNs;
  start(Limit::busy, timeNs, (nominalNs * nominalOscillatorHz + oscillatorHz_ - 1) / oscillatorHz_);
  if (work == Work::follower) start(Limit::follower, timeNs, followerNs);
  if (std::bit_floor(instruction) != functionSet || resetsLeft_ == 0) return;
  if (--resetsLeft_ == 1) return start(Limit::firstReset, timeNs, timing_.firstResetUs * nsPerUs);
  start(Limit::secondReset, timeNs, timing_.secondResetUs * nsPerUs);
}

bool TimingChecker::check(Limit kind, uint64_t timeNs) {
  if (!lasts(kind, timeNs)) return true;
  violations_.push_back({kind, timeNs, wait(kind).neededNs, timeNs - wait(kind).sinceNs});
  return false;
}

std::string describe(const Violation& violation) {
  return "at " + std::to_string(violation.timeNs) +
         " ns: " + limitNames.at(static_cast<size_t>(violation.kind)) + " was " +
         std::to_string(violation.actualNs) + " ns, and the module needs " +
         std::to_string(violation.neededNs) + " ns";
}

std::ostream& operator<<(std::ostream& out, const Violation& violation) {
  return out << describe(violation);
}

}  // namespace glyphc::sim
