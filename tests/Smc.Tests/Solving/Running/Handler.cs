namespace Smc.Tests.Running;

/// <summary>A progress handler that runs on the reporting thread, as <see cref="Progress{T}"/> does not.</summary>
internal sealed class Handler(Action<Solution> onReport) : IProgress<Solution>
{
    public void Report(Solution value) => onReport(value);
}
