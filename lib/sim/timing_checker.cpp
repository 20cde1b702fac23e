#include <array>
#include <bit>
#include <ostream>
#include <stdexcept>

#include "sim/instructions.h"
#include "sim/pin_interface.h"
#include "sim/violation.h"

namespace glyphc::sim {
namespace {

constexpr uint64_t followerNs = 200'000'000;
constexpr uint64_t nsPerUs = 1000;

// In the order of the enum.
constexpr std::array limitNames{"the E cycle",
                                "the E pulse",
                                "the set-up of RS and R/W",
                                "the set-up of the data",
                                "the wait for the busy controller",
                                "the wait after power-on",
                                "the wait after the first function set",
                                "the wait after the second function set",
                                "the wait for the contrast voltage"};
static_assert(limitNames.size() == static_cast<size_t>(Limit::follower) + 1);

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
  powerOn_ = wait(timeNs, timing_.powerOnUs * nsPerUs);
  execution_ = firstReset_ = secondReset_ = follower_ = {};
  resetsLeft_ = 2;
}

void TimingChecker::enableRose(uint64_t timeNs) {
  check(Limit::enableCycle, enableCycle_, timeNs);
  check(Limit::addressSetup, addressSetup_, timeNs);
  enableCycle_ = wait(timeNs, timing_.enableCycleNs);
  enableHigh_ = wait(timeNs, timing_.enableHighNs);
}

void TimingChecker::enableFell(uint64_t timeNs, bool writing) {
  check(Limit::enableHigh, enableHigh_, timeNs);
  if (writing) check(Limit::dataSetup, dataSetup_, timeNs);
}

bool TimingChecker::admit(uint64_t timeNs) {
  if (!check(Limit::powerOn, powerOn_, timeNs)) return false;
  if (!check(Limit::busy, execution_, timeNs)) return false;
  // Only a module whose own reset failed needs these two, so the transfer still counts.
  check(Limit::firstReset, firstReset_, timeNs);
  check(Limit::secondReset, secondReset_, timeNs);
  check(Limit::follower, follower_, timeNs);
  firstReset_ = secondReset_ = follower_ = {};
  return true;
}

void TimingChecker::executeInstruction(uint8_t instruction, Work work, uint64_t timeNs) {
  execute(work == Work::clear ? dialect_->clearNs : dialect_->instructionNs, timeNs);
  if (work == Work::follower) follower_ = wait(timeNs, followerNs);
  if (std::bit_floor(instruction) != functionSet || resetsLeft_ == 0) return;
  if (--resetsLeft_ == 1) {
    firstReset_ = wait(timeNs, timing_.firstResetUs * nsPerUs);
  } else {
    secondReset_ = wait(timeNs, timing_.secondResetUs * nsPerUs);
  }
}

void TimingChecker::executeData(uint64_t timeNs) { execute(dialect_->dataNs, timeNs); }

void TimingChecker::execute(uint64_t nominalNs, uint64_t timeNs) {
  execution_ = wait(timeNs, (nominalNs * nominalOscillatorHz + oscillatorHz_ - 1) / oscillatorHz_);
}

bool TimingChecker::check(Limit kind, const Wait& needed, uint64_t timeNs) {
  if (!needed.lasts(timeNs)) return true;
  violations_.push_back({kind, timeNs, needed.neededNs, timeNs - needed.sinceNs});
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
