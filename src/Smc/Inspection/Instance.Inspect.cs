using Smc.Core;

namespace Smc;

public static partial class Instance
{
    /// <summary>
    /// Reads the files as <see cref="FromFiles"/> does, and says how they were understood. Bad input does not throw.
    /// </summary>
    /// <exception cref="ArgumentException">A side has two files, or neither has any.</exception>
    /// <exception cref="IOException">A file could not be read.</exception>
    public static InputInspection Inspect(InstanceFiles paths, InputOptions? options = null) =>
        Inspect(stated => FromFiles(paths, stated), options);

    /// <summary>Says how any reading of files or streams understood them. Bad input does not throw.</summary>
    /// <param name="read">
    /// The reading, such as <c>options => Instance.FromPairStream(upload, options)</c>. It must pass its options on.
    /// </param>
    /// <param name="options">The capacities, and whatever the files leave open.</param>
    /// <exception cref="ArgumentException"><paramref name="read"/> read no table with the options that it was given.</exception>
    /// <exception cref="IOException">A file could not be read.</exception>
    public static InputInspection Inspect(Func<InputOptions, Instance<string, string>> read, InputOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(read);
        options ??= new InputOptions();
        TableResult? result = null;
        Instance<string, string>? instance = null;
        try
        {
            instance = read(options with { OnRead = tables => result = tables });
        }
        catch (InputException) when (result is not null)
        {
            // The errors are in the result.
        }

        return result is null
            ? throw new ArgumentException("The reading must pass on the options that it is given.", nameof(read))
            : new InputInspection(result, instance, options);
    }
}
