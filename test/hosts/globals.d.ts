// What the library needs of a host beyond ES2022.
declare function atob(base64: string): string;
declare function btoa(binary: string): string;
