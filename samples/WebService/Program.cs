// dotnet run --project samples/WebService
// curl -i --json @samples/WebService/request.json http://127.0.0.1:5080/allocations
// curl -o allocation.zip --json @samples/WebService/request.json http://127.0.0.1:5080/documents
// curl --json @samples/WebService/request.json http://127.0.0.1:5080/comparison
//
// request.json is the paper's Example 1, with invented names. The service has no authentication, so it listens on loopback only.
WebService.Allocations.CreateService(args).Run();
