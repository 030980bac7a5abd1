using Smc.Hosting;
using Smc.Solving.Backend;

namespace Smc;

public sealed partial class Instance<TLeft, TRight>
{
    private Solution<TLeft, TRight> SolveObserved(SolveOptions options, CancellationToken cancellationToken) =>
        Telemetry.Observe(Market, options.Method, () => SolveOn(OrToolsBackend.Instance, options, cancellationToken));
}
