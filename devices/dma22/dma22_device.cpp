#include "devices/dma22/dma22_device.h"

#include "core/link/attachment.h"
#include "core/procedures/reading.h"
#include "devices/dma22/dma22_exchange.h"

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

    Node(const std::shared_ptr<ProfibusLink>& link, profibus::IoSizes sizes)
        : sizes(sizes), attachment(link, exchange) {}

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

    profibus::IoSizes sizes;
    std::shared_ptr<ControlLease> lease = std::make_shared<ControlLease>();
    Exchange exchange{lease};
    Attachment attachment;

private:
    std::mutex jobMutex_;
};

class Module final : public Device {
public:
    Module(const DeviceIdentity& identity, const std::shared_ptr<Node>& node)
        : Device(identity, dma22::description(), node->attachment.link().clock(),
                 identity.module <= highestCyclicModule ? node->lease : std::make_shared<ControlLease>()),
          node_(node) {
        const auto guard = node_->attachment.link().lock();
        node_->exchange.setModule(identity.module, &process());
    }
    ~Module() override {
        process().stop();
        const auto guard = node_->attachment.link().lock();
        node_->exchange.setModule(identity().module, nullptr);
    }

    std::vector<Reading> read(const std::vector<const Parameter*>& parameters, const Task& task) override {
        std::set<std::uint16_t> ids;
        for (const Parameter* each : parameters)
            ids.insert(idOf(*each));
        std::map<std::uint16_t, Result<std::uint16_t>> words;
        Result<> outcome =
            readBlocks(ids, std::min(longestBlock, (node_->sizes.inputs - headerSize - 1) / 2), words, task);
        // One ID that this module lacks spoils its whole block.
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
        const Request request{Command::Write, address(), idOf(parameter), static_cast<std::uint16_t>(value)};
        const Node::Answers answers = node_->run({request}, {.onTick = task.onTick});
        if (!answers.outcome)
            return deviceError(Msg::tr("%1 The module may or may not have taken the value: read it again.")
                                   .arg(answers.outcome.error().message));
        if (const Byte code = answers.replies.front().exception; code != 0)
            return Failure(refusal(Command::Write, code, address()));
        return {};
    }

    Result<std::vector<Fault>> faults(const Task& /*task*/) override {
        const Snapshot now = process().snapshot();
        if (!now.isIn(State::Kind::Fault))
            return {};
        return std::vector{description().fault(now.value(*now.layout->signal("status_word")) & 0xFF)};
    }

    Result<> prepareControl(const Task& task) override {
        if (address() > highestCyclicModule)
            return deviceError(
                Msg::tr("Only modules 1 to 5 can be driven: the cyclic command does not reach the others."));
        const auto present = node_->probe(1, highestCyclicModule, task);
        VB_TRY(present);
        const auto count = static_cast<int>(present->size());
        if (count < address() || present->back() != count)
            return deviceError(Msg::tr("The cyclic command needs modules numbered from 1 without a gap. Check their "
                                       "supplies and addresses (E22)."));
        if (node_->sizes.outputs < headerSize + moduleOutputs * present->size() ||
            node_->sizes.inputs < headerSize + moduleInputs)
            return deviceError(Msg::tr("The node's %1 bytes of data are too few to drive %2 modules.")
                                   .arg(node_->sizes.outputs)
                                   .arg(count));
        const auto guard = node_->attachment.link().lock();
        node_->exchange.setCyclicModules(count);
        return {};
    }

    Result<> linkState() const override {
        const auto guard = node_->attachment.link().lock();
        VB_TRY(node_->attachment.state());
        if (const auto [command, code] = node_->exchange.moduleProblem(address()); code != 0)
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

    /// Leaves out of `words` the IDs of a longer block that was refused for one of them.
    Result<> readBlocks(const std::set<std::uint16_t>& ids, std::size_t longest,
                        std::map<std::uint16_t, Result<std::uint16_t>>& words, const Task& task) {
        const std::vector<Request> blocks = planBlocks(address(), {ids.begin(), ids.end()}, longest);
        const Node::Answers answers = node_->run(blocks, task);
        for (std::size_t i = 0; i < answers.replies.size(); ++i) {
            const Reply& reply = answers.replies[i];
            const Error error = refusal(Command::Read, reply.exception, address());
            if (reply.exception != 0 && error.kind == ErrorKind::Absent && blocks[i].operand > 1)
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
    const auto bus = ProfibusLink::from(link);
    VB_TRY(bus);
    const auto station = (*bus)->inspect(request.address, task);
    VB_TRY(station);
    const auto sizes = sizesOf(*station);
    VB_TRY(sizes);
    // A CMD 3 telegram would be a command to a device with a parameter channel and a control word.
    const bool hasProfileLayout =
        station->ident != likelyIdent && station->config.front() == 0xF3 && station->config.size() > 1;
    if (sizes->inputs < Request::size || sizes->outputs < Request::size || hasProfileLayout)
        return notThisDevice(*station, identity.model);

    const auto node = std::make_shared<Node>(*bus, *sizes);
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
        VB_TRY(refreshLayout(*modules.emplace_back(std::make_shared<Module>(own, node)), task));
        // The first set of values may have been begun before the mode was known.
        VB_TRY(awaitCycles(*modules.back(), 1, task));
    }
    return modules;
}

} // namespace vb::dma22
