using System.Diagnostics;
using System.Text;

namespace Smc.Tool.Tests.Commands;

public class InterruptionTests : ToolTest
{
    [Fact]
    public void A_terminal_shows_progress_and_an_interruption_gives_the_best_so_far()
    {
        string pairs = Save(Opposed(Names("a", 150), Names("b", 150)));
        using Screen screen = new();
        Outcome outcome = RunWith(
            terminal => terminal with { Error = screen, ShowsProgress = true, OnInterrupt = screen.InterruptAtFirstFigures },
            "solve", pairs, "--time-limit", "120", "--format", "json").Exits();
        Assert.Equal(("time-limit", "true"), (outcome["status"], outcome["interrupted"]));
        Assert.Contains("interrupted", outcome["guarantee"], StringComparison.Ordinal);
        Assert.Matches(@"\r\d+ s  best [\d.]+  bound [\d.]+  gap .*\r +\r$", screen.ToString());
        Run("check", pairs, "--matching", Save(outcome.Output, "plan.json"), "--time-limit", "0").Exits();
    }

    [UnixFact]
    public async Task A_real_signal_prints_the_best_so_far_and_a_pipe_gets_no_progress()
    {
        string pairs = Save(Opposed(Names("a", 150), Names("b", 150)));
        using Process tool = Start([], "solve", pairs, "--time-limit", "120");
        Task<Outcome> finished = Finish(tool);

        // Starting and reading take a fraction of this much processor time, however busy the machine is.
        while (!tool.HasExited && tool.TotalProcessorTime < TimeSpan.FromSeconds(3))
        {
            await Task.Delay(50);
            tool.Refresh();
        }

        using Process kill = Process.Start("sh", ["-c", $"kill -INT {tool.Id}"]);
        Assert.Empty((await finished).Exits().Prints("Status        interrupted", "stable, verified").Error);
    }

    [Fact]
    public async Task Too_little_memory_gives_a_message()
    {
        string row = string.Concat(Enumerable.Repeat(",1", 2_000));
        string matrix = Save($",{string.Join(',', Names("b", 2_000))}\n" + string.Concat(Names("a", 2_000).Select(name => $"{name}{row}\n")));
        using Process tool = Start(new() { ["DOTNET_GCHeapHardLimit"] = "0x4000000" }, "solve", "--left-values", matrix, "--right-values", matrix);
        (await Finish(tool)).Refuses("too large for the memory");
    }

    private static Process Start(Dictionary<string, string> environment, params string[] arguments)
    {
        // A shell's background job ignores the signal, and its children inherit that.
        bool ignoresInterrupts = OperatingSystem.IsLinux() && File.ReadLines("/proc/self/status")
            .Any(line => line.StartsWith("SigIgn:", StringComparison.Ordinal) && (Convert.ToInt32(line[^1..], 16) & 2) != 0);
        string[] launcher = ignoresInterrupts ? ["env", "--default-signal=INT"] : [];
        string[] command =
            [.. launcher, Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", typeof(Cli).Assembly.Location, .. arguments];
        ProcessStartInfo start = new(command[0], command[1..])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        };
        foreach ((string name, string value) in environment)
        {
            start.Environment[name] = value;
        }

        return Process.Start(start)!;
    }

    private static async Task<Outcome> Finish(Process tool)
    {
        string[] printed = await Task.WhenAll(tool.StandardOutput.ReadToEndAsync(), tool.StandardError.ReadToEndAsync());
        await tool.WaitForExitAsync();
        return new Outcome(tool.ExitCode, printed[0], printed[1]);
    }

    /// <summary>A person who presses Ctrl+C on seeing the first figures.</summary>
    private sealed class Screen : StringWriter
    {
        private CancellationTokenSource? _interruption;

        public IDisposable? InterruptAtFirstFigures(CancellationTokenSource source)
        {
            _interruption = source;
            return null;
        }

        public override void Write(string? value)
        {
            base.Write(value);
            if (value?.Contains("gap", StringComparison.Ordinal) == true)
            {
                _interruption?.Cancel();
            }
        }
    }
}
