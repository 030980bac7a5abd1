using System.Diagnostics;

namespace Smc.Package.Tests.Support;

/// <summary>A temporary folder outside the checkout, in which to write files and run commands.</summary>
internal sealed class Workspace : IDisposable
{
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(10);

    private static readonly string[] NotSource = [".git", ".vs", ".idea", "bin", "obj", "TestResults", "StrykerOutput"];

    // The space is there because users' paths have them.
    public string Root { get; } = Directory.CreateTempSubdirectory("smc test ").FullName;

    public Dictionary<string, string> Variables { get; } =
        new() { ["MSBUILDDISABLENODEREUSE"] = "1", ["DOTNET_CLI_UI_LANGUAGE"] = "en" };

    public string PathOf(string relative) => Path.GetFullPath(Path.Combine(Root, relative));

    public void Write(string file, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(file))!);
        File.WriteAllText(PathOf(file), text);
    }

    /// <summary>Copies the checkout as it is now, without what was built in it.</summary>
    public void CopyCheckout(string folder) => Copy(new DirectoryInfo(Repository.Root), PathOf(folder));

    /// <summary>Runs a command that must succeed, and returns what it printed.</summary>
    public async Task<string> RunAsync(string folder, string program, params string[] arguments)
    {
        (int exitCode, string output) = await TryAsync(folder, program, arguments);
        Assert.True(exitCode == 0, $"{program} {string.Join(' ', arguments)} ended with {exitCode}:\n{output}");
        return output;
    }

    /// <summary>Starts a command whose output the caller reads.</summary>
    public Process Start(string folder, string program, params string[] arguments)
    {
        ProcessStartInfo start = new(program, arguments)
        {
            WorkingDirectory = PathOf(folder),
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = System.Text.Encoding.UTF8,
        };

        // `dotnet test` leaves its own build's settings in the environment.
        start.Environment.Keys.Where(name => name.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase))
            .ToList().ForEach(name => start.Environment.Remove(name));
        Variables.ToList().ForEach(variable => start.Environment[variable.Key] = variable.Value);
        return Process.Start(start)!;
    }

    public async Task<(int ExitCode, string Output)> TryAsync(string folder, string program, params string[] arguments)
    {
        using Process process = Start(folder, program, arguments);
        using CancellationTokenSource timeout = new(Patience);
        using CancellationTokenRegistration stop = timeout.Token.Register(() => process.Kill(entireProcessTree: true));
        string[] streams = await Task.WhenAll(
            process.StandardOutput.ReadToEndAsync(timeout.Token), process.StandardError.ReadToEndAsync(timeout.Token));
        await process.WaitForExitAsync(timeout.Token);
        return (process.ExitCode, string.Concat(streams).ReplaceLineEndings("\n").Trim());
    }

    public void Dispose()
    {
        try
        {
            Directory.Delete(Root, recursive: true);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // On Windows the compiler's server may still hold a file. That is no fault of the product.
        }
    }

    private static void Copy(DirectoryInfo source, string target)
    {
        Directory.CreateDirectory(target);
        foreach (FileInfo file in source.EnumerateFiles().Where(file => !NotSource.Contains(file.Name)
            && file.Extension is not (".nupkg" or ".snupkg")))
        {
            file.CopyTo(Path.Combine(target, file.Name));
        }

        foreach (DirectoryInfo folder in source.EnumerateDirectories().Where(folder => !NotSource.Contains(folder.Name)))
        {
            Copy(folder, Path.Combine(target, folder.Name));
        }
    }
}
