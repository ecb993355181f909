#include "devices/dma22/dma22_device.h"

#include "core/buses/profibus/claimed_slave.h"
#include "core/procedures/reading.h"
#include "core/procedures/unit_check.h"
#include "devices/dma22/dma22_exchange.h"
#include "devices/dma22/dma22_hold.h"

namespace vb::dma22 {
namespace {

/// What the modules of one node share.
class Node {
public:
    struct Answers {
        std::vector<Reply> replies;
        /// Why there are fewer replies than jobs.
        Result<> outcome;
    };

    Node(const std::shared_ptr<ProfibusLink>& link, IoSizes sizes, int firstModule)
        : sizes(sizes), exchange(sizes, static_cast<Byte>(firstModule)), attachment(link, exchange) {}

    Answers run(std::vector<Request> jobs, const Task& task) {
        const std::scoped_lock oneAtATime(jobMutex_);
        if (const Result<> ready = attachment.awaitExchange(task); !ready)
            return {.outcome = ready};
        const std::size_t total = jobs.size();
        auto guard = attachment.link().lock();
        exchange.start(std::move(jobs));
        guard.unlock();
        while (!attachment.link().clock().waitUntil([&] { return !exchange.busy() || !attachment.state(); }, 20ms)) {
            guard.lock();
            if (task.cancelled())
                exchange.cancel();
            const std::size_t done = exchange.replies().size();
            guard.unlock();
            task.progress(done, total);
            if (task.onTick)
                task.onTick();
        }
        guard.lock();
        Answers answers{.replies = exchange.replies()};
        if (answers.replies.size() < total) {
            answers.outcome = task.cancelled() ? cancelledError() : attachment.state();
            if (answers.outcome)
                answers.outcome = deviceError(Msg::tr("The node did not answer the request."));
        }
        exchange.start({});
        return answers;
    }

    /// Which of these modules answer.
    Result<std::vector<int>> probe(int first, int last, const Task& task) {
        std::vector<Request> jobs;
        for (int module = first; module <= last; ++module)
            jobs.push_back({.module = static_cast<Byte>(module)});
        const Answers answers = run(std::move(jobs), task);
        VB_TRY(answers.outcome);
        std::vector<int> present;
        for (int module = first; const Reply& reply : answers.replies) {
            if (reply.exception != exception::noModule)
                present.push_back(module);
            ++module;
        }
        return present;
    }

    IoSizes sizes;
    Exchange exchange;
    ClaimedSlave attachment;

private:
    std::mutex jobMutex_;
};

class Module final : public Device {
public:
    Module(const DeviceIdentity& identity, const std::shared_ptr<Node>& node)
        : Device(identity, dma22::description(identity.module), node->attachment.link().clock()), node_(node) {
        const auto guard = node_->attachment.link().lock();
        node_->exchange.attach(address(), process());
    }
    ~Module() override {
        process().stop();
        auto guard = node_->attachment.link().lock();
        node_->exchange.detach(address(), clock().now());
        guard.unlock();
        // A stop takes several telegrams, and a node that is being released gets only one more.
        clock().waitUntil([&] { return !node_->exchange.isStopping(address()) || !node_->attachment.state(); }, 2s);
    }

    std::vector<Reading> read(const std::vector<const Parameter*>& parameters, const Task& task) override {
        std::set<std::uint16_t> ids;
        for (const Parameter* each : parameters)
            ids.insert(idOf(*each));
        std::map<std::uint16_t, Result<std::uint16_t>> words;
        Result<> outcome =
            readBlocks(ids, std::min(longestBlock, (node_->sizes.inputs - headerSize - 1) / 2), words, task);
        // One ID that this module lacks, or fails to read, spoils its whole block.
        std::erase_if(ids, [&](std::uint16_t id) { return words.contains(id); });
        if (!ids.empty() && !task.cancelled() && node_->attachment.state())
            outcome = readBlocks(ids, 1, words, task);

        std::vector<Reading> readings;
        for (const Parameter* each : parameters) {
            const auto found = words.find(idOf(*each));
            if (found != words.end())
                readings.push_back(
                    found->second.map([&](auto word) { return extend(word, 16, each->quantity.isSigned); }));
            else
                readings.emplace_back(outcome ? cancelledError() : Failure(outcome.error()));
        }
        return readings;
    }

    Result<> write(const Parameter& parameter, Raw value, const Task& task) override {
        // Each write wears the non-volatile memory.
        const Reading present = read({&parameter}, task).front();
        VB_TRY(present);
        if (*present == value)
            return {};
        return writeWord(idOf(parameter), static_cast<std::uint16_t>(value), task);
    }

    Result<std::vector<Fault>> faults(const Task& /*task*/) override {
        const auto guard = node_->attachment.link().lock();
        const Snapshot now = process().snapshot();
        if (!now.isIn(State::Kind::Fault))
            return {};
        if (node_->exchange.channel(address()).showsErrorNumber())
            return std::vector{
                description().fault(now.value(*now.layout->signal("status_word")) & status::errorNumber)};
        return std::vector{
            Fault{0, "?", Msg::tr("Error, number unknown"),
                  address() <= highestCyclicModule
                      ? Msg::tr("The module tells the number only once control of its node is taken.")
                      : Msg::tr("A module above 5 does not tell the number over the bus. Use its USB port.")}};
    }

    Result<> prepareControl(const Task& task) override {
        if (process().isInControl())
            return {};
        if (const QStringList reasons = layout()->noticeTexts(Notice::Kind::Blocks); !reasons.isEmpty())
            return deviceError(reasons.join(' '));
        const bool cyclic = address() <= highestCyclicModule;
        const Result<int> count = cyclic ? countCyclicModules(task) : 0;
        VB_TRY(count);
        VB_TRY(clearBusValues(task));
        const auto sources = readValues(otherSetValueKeys(), task);
        VB_TRY(sources);
        VB_TRY(checkOtherSetValues(*layout(), *sources));
        const auto guard = node_->attachment.link().lock();
        if (cyclic)
            node_->exchange.setCyclicModules(*count);
        return {};
    }

    Result<> linkState() const override {
        const auto guard = node_->attachment.link().lock();
        VB_TRY(node_->attachment.state());
        if (const auto [command, code] = node_->exchange.channel(address()).problem(); code != 0)
            return deviceError(refusal(command, code, address()).message);
        if (!process().isLive())
            return deviceError(Msg::tr("The node sends no values of module %1.").arg(address()));
        return {};
    }

    std::vector<Fact> busFacts() const override { return node_->attachment.facts(); }

private:
    static std::uint16_t idOf(const Parameter& parameter) {
        return static_cast<std::uint16_t>(parameter.address.at(0));
    }
    Byte address() const { return static_cast<Byte>(identity().module); }

    Result<> writeWord(std::uint16_t id, std::uint16_t word, const Task& task) {
        VB_TRY(confirmNoLossSinceCheck(*this));
        const Node::Answers answers = node_->run({{Command::Write, address(), id, word}}, {.onTick = task.onTick});
        if (!answers.outcome)
            return deviceError(Msg::tr("%1 The module may or may not have taken the value: read it again.")
                                   .arg(answers.outcome.error().message));
        if (const Byte code = answers.replies.front().exception; code != 0)
            return Failure(refusal(Command::Write, code, address()));
        return {};
    }

    /// Leaves out those that the module lacks.
    Result<Values> readValues(const QStringList& keys, const Task& task) {
        const Readings readings = readExisting(*this, keys, task);
        VB_TRY(readings.failure());
        Values values;
        for (const auto& [parameter, reading] : readings.items)
            if (reading)
                values[parameter->key] = *reading;
        return values;
    }

    /// How many modules CMD 15 must address, or why it cannot reach this one.
    Result<int> countCyclicModules(const Task& task) {
        const auto present = node_->probe(1, highestCyclicModule, task);
        VB_TRY(present);
        const auto count = static_cast<int>(present->size());
        if (count < address() || present->back() != count)
            return deviceError(Msg::tr("The cyclic command needs modules numbered from 1 without a gap. Check their "
                                       "supplies and addresses (E22)."));
        if (!fitsCyclic(node_->sizes.outputs, node_->sizes.inputs, present->size()))
            return deviceError(Msg::tr("The node's %1 bytes of data are too few to drive %2 modules.")
                                   .arg(node_->sizes.outputs)
                                   .arg(count));
        return count;
    }

    /// A module keeps the four bus values of an earlier master, and our outputs replace only two of them.
    Result<> clearBusValues(const Task& task) {
        auto left = readValues({"a1_01", "a1_02", "a2_01", "a2_02"}, task);
        VB_TRY(left);
        std::erase_if(*left, [](const auto& each) { return each.second == 0; });
        if (left->empty())
            return {};
        // A position loop that still ran would take the zeros as a move.
        VB_TRY(writeWord(statusId, Outputs().switches(), task));
        const Reading word = read({layout()->parameter("e_int")}, task).front();
        VB_TRY(word);
        if (status::runs(*word))
            return deviceError(Msg::tr("The module runs at an earlier master's set value, and ignores the bus disable. "
                                       "Press Stop, or switch its hardware enable off."));
        for (const auto& [key, value] : *left) {
            VB_TRY(writeWord(idOf(*layout()->parameter(key)), 0, task));
        }
        return {};
    }

    /// Leaves out of `words` the IDs of a longer block that was refused for one of them.
    Result<> readBlocks(const std::set<std::uint16_t>& ids, std::size_t longest,
                        std::map<std::uint16_t, Result<std::uint16_t>>& words, const Task& task) {
        const std::vector<Request> blocks = planBlocks(address(), {ids.begin(), ids.end()}, longest);
        const Node::Answers answers = node_->run(blocks, task);
        for (std::size_t i = 0; i < answers.replies.size(); ++i) {
            const Reply& reply = answers.replies[i];
            const Error error = refusal(Command::Read, reply.exception, address());
            const bool blamesOneId =
                reply.exception == exception::wrongId || reply.exception == exception::accessFailed;
            if (blamesOneId && blocks[i].operand > 1)
                continue;
            for (std::size_t k = 0; k < blocks[i].operand; ++k)
                words.emplace(blocks[i].id + k,
                              reply.exception == 0 ? Result<std::uint16_t>(reply.words.at(k)) : Failure(error));
        }
        return answers.outcome;
    }

    std::shared_ptr<Node> node_;
};

} // namespace

Result<std::vector<DevicePtr>> connect(const DeviceIdentity& identity, const LinkPtr& link,
                                       const ConnectRequest& request, const Task& task) {
    if (request.module < 0 || request.module > highestModule)
        return usageError(Msg::tr("A module's address is from 1 to 32."));
    const auto assumed = parseAssumptions(*description(), request.settings);
    VB_TRY(assumed);
    const auto bus = ProfibusLink::from(link);
    VB_TRY(bus);
    const auto station = (*bus)->inspect(request.address, task);
    VB_TRY(station);
    const auto sizes = sizesOf(*station);
    VB_TRY(sizes);
    // The manual prints no configuration bytes, so only the ident tells a node from a station with plain outputs.
    if (station->ident != likelyIdent && !request.anyIdent)
        return notThisDevice(*station, identity.model);
    if (sizes->inputs < Request::size || sizes->outputs < Request::size)
        return deviceError(Msg::tr("Station %1 has %2 bytes of inputs and %3 of outputs, but a DMA-22 needs 7 of each.")
                               .arg(station->address)
                               .arg(sizes->inputs)
                               .arg(sizes->outputs));

    const auto node = std::make_shared<Node>(*bus, *sizes, std::max(request.module, 1));
    VB_TRY(node->attachment.start(
        {.address = static_cast<Byte>(station->address), .ident = station->ident, .config = station->config}, task));
    const auto present = request.module != 0 ? std::vector{request.module} : node->probe(1, highestModule, task);
    VB_TRY(present);
    if (present->empty())
        return deviceError(
            Msg::tr("The node answers, but none of its modules does. Check their supplies and addresses (E22)."));
    std::vector<DevicePtr> modules;
    for (const int number : *present) {
        DeviceIdentity own = identity;
        own.module = number;
        Device& module = *modules.emplace_back(std::make_shared<Module>(own, node));
        if (const auto outer = assumed->find("outer_loop"); outer != assumed->end())
            module.assume(outer->first, outer->second);
        VB_TRY(refreshLayout(module, task));
        // The first set of values may have been begun before the mode was known.
        VB_TRY(awaitCycles(module, 1, task));
    }
    return modules;
}

} // namespace vb::dma22
