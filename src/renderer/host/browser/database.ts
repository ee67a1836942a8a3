const STORES = ['files', 'drafts'] as const

let opening: Promise<IDBDatabase> | undefined

function database(): Promise<IDBDatabase> {
  return (opening ??= new Promise((resolve, reject) => {
    const request = indexedDB.open('gatebit', 1)
    request.onupgradeneeded = () => STORES.forEach((name) => request.result.createObjectStore(name, { keyPath: 'id' }))
    request.onsuccess = () => resolve(request.result)
    request.onerror = () => reject(request.error)
  }))
}

/** Records in the browser's own storage, which belongs to one address and port. */
export class Table<Row extends { readonly id: string }> {
  constructor(private readonly name: (typeof STORES)[number]) {}

  all(): Promise<Row[]> {
    return this.transact('readonly', (store) => store.getAll())
  }

  get(id: string): Promise<Row | undefined> {
    return this.transact('readonly', (store) => store.get(id))
  }

  async put(row: Row): Promise<void> {
    await this.transact('readwrite', (store) => store.put(row))
  }

  delete(id: string): Promise<void> {
    return this.transact('readwrite', (store) => store.delete(id))
  }

  private async transact<T>(mode: IDBTransactionMode, ask: (store: IDBObjectStore) => IDBRequest<T>): Promise<T> {
    const transaction = (await database()).transaction(this.name, mode)
    const request = ask(transaction.objectStore(this.name))
    return new Promise((resolve, reject) => {
      transaction.oncomplete = () => resolve(request.result)
      transaction.onabort = () => reject(transaction.error)
    })
  }
}
