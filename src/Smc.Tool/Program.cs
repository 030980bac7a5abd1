using System.Text;
using Smc.Tool;

using WarmUp? warmUp = WarmUp.StartFor(args);
UTF8Encoding utf8 = new(encoderShouldEmitUTF8Identifier: false);
if (OperatingSystem.IsWindows())
{
    Console.OutputEncoding = utf8;
}

// Cli flushes the output itself, where it can report a full disk.
StreamWriter output = new(Console.OpenStandardOutput(), utf8, bufferSize: 1 << 16);
StreamWriter error = new(Console.OpenStandardError(), utf8) { AutoFlush = true };
return Cli.Run(args, new Terminal(Console.OpenStandardInput(), output, error)
{
    ShowsProgress = !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb",
    OnInterrupt = Terminal.CatchControlC,
});
