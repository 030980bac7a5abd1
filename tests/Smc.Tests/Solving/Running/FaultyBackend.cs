using Smc.Solving;
using Smc.Solving.Backend;

namespace Smc.Tests.Running;

public enum Fault
{
    AlwaysAbnormal,
    SometimesAbnormal,
    NoisyValues,
    NoisyDuals,
    WrongBasis,
    Throws,
}

/// <summary>The back end with a fault in its answers. It counts the programs that have not been disposed.</summary>
internal sealed class FaultyBackend(Fault fault) : IBackend
{
    private int _open;

    public int Open => _open;

    public IProgram CreateLinear() => new Program(this, fault, OrToolsBackend.Instance.CreateLinear());

    public IProgram CreateRelaxation() => new Program(this, fault, OrToolsBackend.Instance.CreateRelaxation());

    public IProgram CreateMixed(double relativeGap) => new Program(this, fault, OrToolsBackend.Instance.CreateMixed(relativeGap));

    private sealed class Program : ITreeProgram
    {
        private readonly FaultyBackend _owner;
        private readonly Fault _fault;
        private readonly IProgram _inner;
        private readonly Random _random = new(1);

        public Program(FaultyBackend owner, Fault fault, IProgram inner)
        {
            (_owner, _fault, _inner) = (owner, fault, inner);
            Interlocked.Increment(ref owner._open);
        }

        public double ObjectiveCutoff
        {
            set => Tree.ObjectiveCutoff = value;
        }

        private ITreeProgram Tree => (ITreeProgram)_inner;

        public SavedBasis Save()
        {
            SavedBasis basis = Tree.Save();
            return _fault == Fault.WrongBasis ? basis with { Rows = [.. basis.Rows.Where(_ => _random.Next(4) > 0)] } : basis;
        }

        public void Resume(SavedBasis basis) => Tree.Resume(basis);

        public (double Loss, long Pivots) Probe(IEnumerable<Bounds> variables, IEnumerable<Bounds> rows) =>
            _fault == Fault.NoisyValues ? (_random.NextDouble() - 0.5, 1) : Tree.Probe(variables, rows);

        public int AddVariable(double objective, double upper, bool isInteger = false) => _inner.AddVariable(objective, upper, isInteger);

        public int AddRow(double lower, double upper) => _inner.AddRow(lower, upper);

        public void SetCoefficient(int row, int variable, double coefficient) => _inner.SetCoefficient(row, variable, coefficient);

        public void SetBounds(int variable, double lower, double upper) => _inner.SetBounds(variable, lower, upper);

        public void SetRowBounds(int row, double lower, double upper) => _inner.SetRowBounds(row, lower, upper);

        public ProgramResult Solve(Deadline deadline)
        {
            ProgramResult result = _inner.Solve(deadline);
            return _fault switch
            {
                Fault.AlwaysAbnormal => ProgramResult.Without(ProgramStatus.Failed),
                Fault.SometimesAbnormal when _random.Next(3) == 0 => ProgramResult.Without(ProgramStatus.Failed),
                Fault.NoisyValues => result with { Values = Shaken(result.Values) },
                Fault.NoisyDuals => result with { Duals = Shaken(result.Duals) },
                Fault.Throws => throw new InvalidDataException("The back end broke."),
                _ => result,
            };
        }

        public (bool[] Variables, bool[] Rows) Basis()
        {
            (bool[] variables, bool[] rows) = _inner.Basis();
            if (_fault == Fault.WrongBasis && variables.Length > 0)
            {
                variables[_random.Next(variables.Length)] ^= true;
                rows[_random.Next(rows.Length)] ^= true;
            }

            return (variables, rows);
        }

        public void Dispose()
        {
            _inner.Dispose();
            Interlocked.Decrement(ref _owner._open);
        }

        private double[] Shaken(double[] numbers) => Array.ConvertAll(numbers, number => number + (1e-4 * (_random.NextDouble() - 0.5)));
    }
}
